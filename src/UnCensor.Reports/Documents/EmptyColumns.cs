namespace UnCensor.Reports.Documents;

internal static class EmptyColumns
{
    /// <summary>Keeps the columns in which some cell shows a text.</summary>
    public static (string[] Columns, IEnumerable<T[]> Rows) Drop<T>(IReadOnlyList<string> columns, IEnumerable<T[]> rows)
        where T : notnull
    {
        int[] used = [.. Enumerable.Range(0, columns.Count).Where(column => rows.Any(row => row[column].ToString() is [_, ..]))];
        return (
            Array.ConvertAll(used, column => columns[column]),
            rows.Select(row => Array.ConvertAll(used, column => row[column])));
    }
}
