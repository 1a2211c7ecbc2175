namespace UnCensor.Data.Layouts;

/// <summary>A column of results, with the columns that qualify it.</summary>
internal sealed class ResultColumn(Column values)
{
    public Column Values { get; } = values;

    public List<Column> Flags { get; } = [];

    /// <summary>The preferred one first.</summary>
    public List<Column> Limits { get; set; } = [];

    public Column? Unit { get; set; }

    /// <summary>Guesses that could change this column's results.</summary>
    public List<string> Cautions { get; } = [];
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
    IReadOnlyList<string> Choices);
