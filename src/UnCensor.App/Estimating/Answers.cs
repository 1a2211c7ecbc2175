using UnCensor.App.Common;
using UnCensor.Data;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Estimating;

/// <summary>The lines that open a result: what was measured, the mean, the one limit to report, and the verdict.</summary>
internal static class Answers
{
    public static Answer Of(Finding finding)
    {
        List<string> lines = [];
        if (finding.Result.Estimate is { } estimate)
        {
            string unit = finding.Series.Unit is { } name ? $" {name}" : "";
            lines.Add($"Mean: {Phrases.Beside(estimate.Mean, estimate.Sd)}{unit}");
            if (finding.ConfidenceInterval is { } interval)
            {
                lines.Add($"{Label(interval)}: {Limits(interval, estimate.Sd)}{unit} ({Phrases.Origin(interval)})");
            }
        }
        else
        {
            lines.Add($"No estimate: {finding.Error}");
        }

        if (finding.Verdict is { } verdict)
        {
            lines.Add(verdict.Sentence);
        }

        return new Answer(Counts(finding.Series), lines);
    }

    public static string Counts(Series series)
    {
        string highest = series.Sample.Plain?.LargestDetect is { } detect ? $", highest detect {Phrases.Measured(detect)}" : "";
        string name = series.Label == Series.Unnamed ? "" : $"{series.Label}: ";
        return $"{name}n {Figures.Count(series.ReportedCount)}, nondetects {Phrases.Censored(series)}{highest}";
    }

    private static string Label(ConfidenceInterval interval) => Names.Level(interval.Level) + interval.Side switch
    {
        Side.Two => " confidence interval, two-sided",
        Side.Upper => " upper confidence limit (UCL)",
        _ => " lower confidence limit (LCL)",
    };

    private static string Limits(ConfidenceInterval interval, double spread) => interval.Side == Side.Two
        ? $"{Phrases.Limit(interval.Lower, spread)} to {Phrases.Limit(interval.Upper, spread)}"
        : Phrases.Range(interval, spread);
}
