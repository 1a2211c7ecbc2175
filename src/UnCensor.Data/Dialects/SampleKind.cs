using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>Where several columns speak of a row, the later one in this list wins.</summary>
internal enum SampleKind
{
    Ordinary,

    /// <summary>A second sample, or a second analysis, of the same place and time.</summary>
    Duplicate,

    /// <summary>A blank, a spike or a standard, which says nothing of the site.</summary>
    Control,
}

internal static class SampleKinds
{
    /// <summary>Reads codes from two lists between spaces. A number after a code, as in MS2, counts the repeats.</summary>
    public static Func<string, SampleKind> Listed(string controls, string duplicates = "") => code =>
        IsAmong(controls, code) ? SampleKind.Control
        : IsAmong(duplicates, code) ? SampleKind.Duplicate : SampleKind.Ordinary;

    /// <summary>For a column that numbers the replicates from 1.</summary>
    public static SampleKind AfterTheFirst(string number) =>
        int.TryParse(number, null, out int replicate) && replicate > 1 ? SampleKind.Duplicate : SampleKind.Ordinary;

    private static bool IsAmong(string list, string code) => code.Length > 0
        && list.Split(' ').Any(known => known.Length > 0
            && (Text.Comparer.Equals(known, code)
                || Text.Comparer.Equals(known, code.TrimEnd('1', '2', '3', '4', '5', '6', '7', '8', '9'))));
}
