namespace UnCensor.Data.Tables;

/// <summary>One of a file's tables: a workbook's sheet, an AGS4 group, a table of a web page or a block of rows.</summary>
/// <param name="Name">By which the user picks it; empty for the whole of a text file.</param>
internal sealed record Sheet(string Name, Grid Grid)
{
    public bool IsHidden { get; init; }

    /// <summary>The line of the header, where the format says which it is.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>The name of the sheet that it is a block of.</summary>
    public string? Within { get; init; }

    /// <summary>Whether it is a block of columns, and not of rows.</summary>
    public bool StandsBesideOthers { get; init; }
}
