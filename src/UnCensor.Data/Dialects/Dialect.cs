using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Dialects;

/// <summary>A column of codes. Its list is made only for a file that has the column.</summary>
internal sealed record CodeColumn(string Names, Func<CodeList> Codes)
{
    /// <summary>Null where its codes count in every row.</summary>
    public Condition? CountsWhere { get; init; }
}

/// <summary>What another column of the same row must say.</summary>
internal sealed record Condition(string Names, Func<string, bool> IsMet);

/// <param name="Unit">Null where the limit is in the result's unit.</param>
/// <param name="Type">The column that says what kind of limit a row holds.</param>
internal sealed record LimitNames(string Values, string? Unit = null, string? Type = null);

/// <summary>A column that tells blanks, spikes and duplicates from the samples of the site.</summary>
internal sealed record KindColumn(string Names, Func<string, SampleKind> KindOf);

/// <summary>
/// A known export: its column names and its codes. Each name may list alternatives between bars, the preferred one first,
/// and is matched by its letters and digits alone. Whatever a file lacks of these is guessed as for any other file.
/// </summary>
internal sealed record Dialect
{
    private static readonly Dialect[] Known =
    [
        Wqx.Version2, Wqx.Version3, Nwis.RowPerResult, Nwis.RowPerSample,
        Equis.Report, Equis.Deliverable, Esdat.Format, Ceden.Format,
        GeoTracker.Format, BcEms.Format, Ices.Format, EnvironmentAgency.Format,
        Waterbase.Format, Efsa.Format, Naiades.Format, Nhanes.Format,
        Ags.Format,
    ];

    public required string Name { get; init; }

    /// <summary>A file is of this format if it has all of these, and the <see cref="Result"/>.</summary>
    public required string[] Signature { get; init; }

    /// <summary>Null for a format with a column per analyte.</summary>
    public string? Result { get; init; }

    /// <summary>For a format with a column per analyte: each of them, with its flag.</summary>
    public Func<Table, IEnumerable<(Column Values, Column? Flag)>>? Pairs { get; init; }

    /// <summary>The codes of the flags in <see cref="Pairs"/>.</summary>
    public Func<CodeList>? PairCodes { get; init; }

    public string? Analyte { get; init; }

    public string? Unit { get; init; }

    public string? Date { get; init; }

    public string? Site { get; init; }

    /// <summary>Fractions, media and reporting bases, which are never pooled.</summary>
    public string[] Bases { get; init; } = [];

    /// <summary>Further bases, which are named only in a file that has several.</summary>
    public Divider[] Dividers { get; init; } = [];

    /// <summary>The columns that say whether a result was detected.</summary>
    public CodeColumn[] Flags { get; init; } = [];

    /// <summary>The columns that say whether a result may be used.</summary>
    public CodeColumn[] Statuses { get; init; } = [];

    /// <summary>The preferred one first.</summary>
    public LimitNames[] Limits { get; init; } = [];

    public KindColumn[] Kinds { get; init; } = [];

    /// <summary>A nondetect's limit, as a multiple of the value written in its place.</summary>
    public double LimitPerSubstitute { get; init; } = 1;

    public static Dialect? Of(Table table) =>
        table.Heading.Row is null ? null : Array.Find(Known, dialect => dialect.Describes(table));

    /// <summary>Null for a column whose codes the format does not define.</summary>
    public CodeList? CodesOf(Table table, Column column) =>
        Flags.Concat(Statuses).FirstOrDefault(known => table.Known(known.Names) == column)?.Codes()
        ?? (column.Name.Role == ColumnRole.Flag || Pairs is not null ? PairCodes?.Invoke() : null);

    public IEnumerable<Column?> BasesIn(Table table) => Bases
        .Concat(Dividers.Where(divider => divider.Divides(table)).Select(divider => divider.Names))
        .Select(table.Known);

    /// <summary>Null where each text of the column is a basis as it stands.</summary>
    public Func<string, string>? BasisOf(Table table, Column column) =>
        Array.Find(Dividers, divider => table.Known(divider.Names) == column && divider.AppliesTo(table))?.BasisOf;

    private bool Describes(Table table) => Signature.Append(Result).All(names => names is null || table.Has(names));
}
