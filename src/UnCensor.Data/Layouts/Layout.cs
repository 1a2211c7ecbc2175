using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;

namespace UnCensor.Data.Layouts;

/// <param name="Unit">Null where the limit is in the unit of its heading, or else of its result.</param>
/// <param name="Type">The column that says what kind of limit each row holds.</param>
internal sealed record LimitColumn(Column Values, Column? Unit, Column? Type);

/// <summary>A column of results, with the columns that qualify it.</summary>
internal sealed class ResultColumn(Column values)
{
    public Column Values { get; } = values;

    public List<Column> Flags { get; } = [];

    /// <summary>What the texts of a flag mean, where the cells showed it and the name did not.</summary>
    public Dictionary<Column, Func<string, Mark>> Codes { get; } = [];

    /// <summary>The columns that only say whether a result may be used.</summary>
    public List<Column> Statuses { get; } = [];

    /// <summary>The preferred one first.</summary>
    public List<LimitColumn> Limits { get; set; } = [];

    /// <summary>Whether the first of the <see cref="Limits"/> is the one that the nondetects' own values match.</summary>
    public bool LimitIsMatched { get; set; }

    /// <summary>Whether an empty cell beside a limit is a nondetect at that limit.</summary>
    public bool EmptyIsNondetect { get; set; }

    public Column? Unit { get; set; }

    /// <summary>The unit that a title or a footnote gives, where the column has none.</summary>
    public string? StatedUnit { get; set; }

    /// <summary>Guesses that could change this column's results.</summary>
    public List<string> Cautions { get; } = [];

    /// <summary>They touch every series of this column.</summary>
    public List<Doubt> Doubts { get; } = [];

    public IEnumerable<Column?> Columns =>
        [
            Values,
            Unit,
            .. Flags,
            .. Statuses,
            .. Limits.SelectMany(limit => (Column?[])[limit.Values, limit.Unit, limit.Type]),
        ];
}

/// <summary>The purpose of each column that the series are made from.</summary>
/// <param name="Results">The result columns asked for.</param>
/// <param name="AllResults">Every result column, asked for or not.</param>
/// <param name="Analytes">The analytes asked for; empty for all.</param>
/// <param name="Choices">Guesses about the whole table, where another reading was plausible too.</param>
internal sealed record Layout(
    TableShape Shape,
    IReadOnlyList<ResultColumn> Results,
    IReadOnlyList<ResultColumn> AllResults,
    Column? Analyte,
    IReadOnlyList<string> Analytes,
    IReadOnlyList<Column> Bases,
    IReadOnlyList<string> Choices)
{
    public required GivenRoles Given { get; init; }

    /// <summary>About the table as a whole.</summary>
    public IReadOnlyList<Doubt> Doubts { get; init; } = [];

    /// <summary>The columns that nothing is read from.</summary>
    public Column[] Unused(IEnumerable<Column> columns) =>
        [.. columns.Except(AllResults.SelectMany(result => result.Columns).Concat(Bases).Append(Analyte)).OfType<Column>()];
}
