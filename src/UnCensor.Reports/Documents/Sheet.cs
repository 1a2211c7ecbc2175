using UnCensor.Data;

namespace UnCensor.Reports.Documents;

/// <summary>Results for programs and spreadsheets: at full precision, and with numbers as numbers.</summary>
public sealed record Sheet(string Name, IReadOnlyList<string> Columns, IEnumerable<Datum[]> Rows)
{
    public Sheet WithoutEmptyColumns()
    {
        (string[] columns, IEnumerable<Datum[]> rows) = EmptyColumns.Drop(Columns, Rows);
        return new Sheet(Name, columns, rows);
    }
}

/// <summary>A cell of a <see cref="Sheet"/>. At most one of its parts is set.</summary>
public readonly record struct Datum(
    double? Number = null,
    string? Text = null,
    bool? Truth = null,
    IReadOnlyList<Datum>? Items = null,
    DateOnly? Date = null)
{
    /// <summary>A number out of range is better absent than wrong.</summary>
    public static implicit operator Datum(double? number) =>
        new(Number: number is { } known && double.IsFinite(known) ? known : null);

    public static implicit operator Datum(string? text) => new(Text: text);

    public static implicit operator Datum(bool? truth) => new(Truth: truth);

    public static Datum Of(IEnumerable<string> texts) => new(Items: [.. texts.Select(text => (Datum)text)]);

    public static Datum Of(IEnumerable<double> numbers) => new(Items: [.. numbers.Select(number => (Datum)number)]);

    public override string ToString() => this switch
    {
        { Number: { } number } => Figures.Exact(number),
        { Truth: { } truth } => truth ? "true" : "false",
        { Date: { } date } => Spellings.Of(date),
        { Items: { } items } => string.Join(' ', items),
        _ => Text ?? "",
    };
}
