namespace UnCensor.Data.Selection;

/// <summary>Why a row is left out.</summary>
internal static class SkipReason
{
    public const string NotANumber = "not a number";
    public const string Missing = "a code for a missing value";
    public const string NoResult = "no result";
    public const string NoLimit = "a nondetect without a limit";
    public const string Above = "above the range of the method (>)";
    public const string Failed = "a failed or rejected analysis";
    public const string NotQuantified = "present but not quantified";
    public const string FlagEmpty = "its true/false flag is empty";
    public const string Ambiguous = "the decimal mark is ambiguous";
    public const string TooManyCells = "more cells than the header has";
    public const string OutOfRange = "out of range after conversion";
    public const string NotData = "a note, heading or summary row";
}
