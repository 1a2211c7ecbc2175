using System.Diagnostics.CodeAnalysis;
using UnCensor.Data;
using UnCensor.Data.Doubts;
using UnCensor.Wording;

namespace UnCensor.App.Wording;

/// <summary>The library knows why it refuses or warns; only the program knows which option would help.</summary>
internal static class Remedies
{
    [return: NotNullIfNotNull(nameof(refusal))]
    public static string? Explain(Refusal? refusal) => refusal is null ? null : Joined(refusal.Message, refusal.Kind switch
    {
        RefusalKind.NeedsOneLimit => Hints.RecensorAtHighest,
        RefusalKind.NotPositive => Hints.LimitOrNormalModel,
        RefusalKind.WrongSummaryScale => Hints.SummaryOfLogarithms,
        _ when refusal == Refusals.HighestUnknown => Hints.UseModel,
        _ => null,
    });

    public static string Explain(Refusal refusal, Series series) =>
        refusal == Refusals.ClassicLeavesOutRanges(series.Sample.Ranges.Count)
            ? Joined(refusal.Message, Hints.UseCalibrated)
            : Explain(refusal);

    public static string Explain(Caution caution) => Joined(caution.Text, caution switch
    {
        Caution.LowBoundsLeftOut => Hints.UseModel,
        Caution.RepeatsInBackground => Hints.KeepOneOrNameSites,
        Caution.SkewedForOutliers => Hints.TestLogarithms,
        _ => null,
    });

    private static string Joined(string text, Hint? hint) => hint is null ? text : $"{text} {hint}";
}
