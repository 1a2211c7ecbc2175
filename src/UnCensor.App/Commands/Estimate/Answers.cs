using UnCensor.App.Verdicts;
using UnCensor.App.Wording;
using UnCensor.Data;
using UnCensor.Reports.Documents;

namespace UnCensor.App.Commands;

/// <summary>The lines that open a result: what was measured, the mean, the one limit to report, and the verdict.</summary>
internal static class Answers
{
    public static Answer Of(Finding finding)
    {
        List<string> lines = [];
        if (finding.Result.Estimate is { } estimate)
        {
            string unit = finding.Series.Unit is { } name ? $" {name}" : "";
            string mean = (estimate.IsLowerBound ? "at least " : "") + Phrases.Beside(estimate.Mean, estimate.Sd);
            if (finding.IsPartial)
            {
                lines.Add((finding.WithholdsLimits ? "No confidence limit. " : "") + Grounds.RangesLeftOut);
            }

            lines.Add($"{(finding.IsPartial ? "Mean of the other results alone" : "Mean")}: {mean}{unit}");
            if (finding.ConfidenceInterval is { } interval)
            {
                if (interval.Side == Side.Upper && finding.Verdict?.Limits.Lower is { } lower)
                {
                    string label = $"{Names.Level(interval.Level)} lower confidence limit (LCL)";
                    lines.Add($"{label}: {Phrases.Beside(lower, estimate.Sd)}{unit}");
                }

                lines.Add($"{Label(interval)}: {Limits(interval, estimate.Sd)}{unit} ({Phrases.Origin(interval)})");
            }

            // Rules for bathing water, whose counts come as ranges, are written in the geometric mean.
            if (finding is { RangeCount: > 0, GeometricMean: { } geometric })
            {
                lines.Add($"Geometric mean: {Figures.Show(geometric)}{unit}"
                    + (finding.GeometricInterval is { } limits
                        ? $", {Names.Interval(limits.Level, limits.Side)} {Limits(limits, 0)}"
                        : ""));
            }
        }
        else
        {
            lines.Add($"No estimate: {finding.Error}");
        }

        lines.AddRange(finding.Verdict?.Lines() ?? []);
        return new Answer(Counts(finding.Series, finding.UsesRanges), lines);
    }

    public static KeyValuePair<string, string> Headline(Finding finding) => new(
        finding.Series.Label
            + (finding.IsDefault || finding.Result.Estimator is null ? "" : $", {Phrases.Method(finding.Result)}"),
        Phrases.Sentences(Of(finding).Lines));

    public static string Counts(Series series, bool withRanges = false)
    {
        string highest =
            series.Sample.Plain?.LargestDetect is { } detect ? $", highest detect {Phrases.Measured(detect)}" : "";
        string name = series.Label == Series.Unnamed ? "" : $"{series.Label}: ";
        (int above, int between) = withRanges ? (series.Sample.AboveCount, series.Sample.BetweenCount) : (0, 0);
        return $"{name}n {Figures.Count(series.ReportedCount + above + between)}, "
            + $"nondetects {Phrases.Censored(series, above + between)}"
            + (between > 0 ? $", between limits {between}" : "") + (above > 0 ? $", above the range {above}" : "")
            + highest;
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
