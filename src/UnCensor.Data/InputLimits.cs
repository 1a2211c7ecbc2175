namespace UnCensor.Data;

/// <summary>The sizes past which input is refused.</summary>
public static class InputLimits
{
    public const int FileBytes = 500 * Megabyte;
    public const int LineBytes = 4 * Megabyte;
    public const int UnpackedWorkbookBytes = 400 * Megabyte;
    public const int Columns = 16_384;
    public const int Series = 100_000;
    public const int DefaultObservations = 10_000_000;

    internal const int Megabyte = 1_000_000;

    internal static InputException TooLarge(string what, int limit) =>
        new($"{what} is larger than the limit of {limit / Megabyte} MB. Split the data into several files.");

    internal static InputException TooManyColumns(int line) =>
        new($"Row {line} has more than {Columns} columns, which is the limit.");

    internal static InputException LineTooLong(int line) =>
        new($"Line {line} is longer than the limit of {LineBytes / Megabyte} MB.");
}
