namespace UnCensor.App.Wording;

/// <summary>The library knows why it refuses; only the program knows which option would help.</summary>
internal static class Remedies
{
    public static string Explain(Refusal refusal) => refusal.Message + refusal.Kind switch
    {
        RefusalKind.NeedsOneLimit =>
            " --recensor highest brings the data to one limit, at the cost of the detects below it.",
        RefusalKind.NotPositive =>
            " If it stands for a nondetect, give its limit with --dl or --recensor; otherwise use the normal model.",
        RefusalKind.WrongSummaryScale => " A summary describes logarithms when --log is given.",
        _ => "",
    };
}
