using UnCensor.Data;
using UnCensor.Numerics;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Runs;

namespace UnCensor.Reports.Composers;

/// <summary>One result, in the two panels of UnCensor 4.0.</summary>
internal static class ResultPanels
{
    public static IEnumerable<Block> Of(Finding finding, bool withReasons = true)
    {
        Result result = finding.Result;
        if (result.Estimate is { } estimate)
        {
            yield return new Panels(Censored(finding.Series.Sample, result), UnCensored(finding, estimate));
        }
        else
        {
            Series series = finding.Series;
            yield return new Facts(
                [new("Det. Limit", Phrases.Limits(series) is { Length: > 0 } limits ? limits : "none"),
                    new("#<Det. Limit", Phrases.Censored(series)), new("Sample Size", Figures.Count(series.ReportedCount))]);
            yield return new Callout("No estimate", finding.Error!);
            if (Phrases.Bounds(finding) is { } bounds)
            {
                yield return new Paragraph(bounds);
            }
        }

        if (finding.Verdict is { } verdict)
        {
            yield return new Callout("Standard", verdict.Sentence);
        }

        foreach (string warning in finding.Warnings)
        {
            yield return new Callout("Warning", warning);
        }

        if (withReasons && result.Recommendation is { } choice)
        {
            yield return new Paragraph($"Chosen automatically. {string.Join(' ', choice.Reasons)}");
        }

        if (finding.OtherArithmetic is var (arithmetic, other))
        {
            string source = arithmetic == Arithmetic.V4 ? "The arithmetic of UnCensor 4.0 gives" : "The published arithmetic gives";
            yield return new Paragraph($"{source} mean {Phrases.Beside(other.Mean, other.Sd)}, SD {Figures.Show(other.Sd)}.");
        }
    }

    public static IEnumerable<Block> DebugPages(Finding finding)
    {
        IReadOnlyList<DebugPage> pages = finding.Result.Estimate?.DebugPages ?? [];
        foreach ((int index, DebugPage page) in pages.Index())
        {
            yield return new Heading($"Debug page {index + 1} of {pages.Count}: {page.Title}", IsMinor: true);
            if (page.Quantities.Count > 0)
            {
                yield return new Facts(
                    [.. page.Quantities.Select(quantity => KeyValuePair.Create(quantity.Label, Show(quantity.Value, 7)))]);
            }

            if (page.Rows.Count > 0)
            {
                bool[] isCount = [.. page.Columns.Select((_, column) => page.Rows.All(row => double.IsInteger(row[column])))];
                yield return new Listing(
                    [.. page.Columns.Select(column => ">" + column)],
                    [.. page.Rows.Select(row =>
                        row.Select((value, column) => isCount[column] ? Figures.Plain(value) : Figures.Show(value, 7)).ToArray())]);
            }
        }
    }

    private static string Show(double value, int digits = 5) =>
        double.IsInteger(value) && Math.Abs(value) < 1e9 ? Figures.Plain(value) : Figures.Show(value, digits);

    private static Panel Censored(Sample sample, Result result)
    {
        bool logged = result.Model == Model.Lognormal && (result.Estimator != Estimators.Estimator.Helsel);
        Moments detected = sample.On(logged ? Model.Lognormal : Model.Normal).Value!.Detected;
        return new Panel("Censored Values",
        [
            new(logged ? "Mean of Ln" : "Mean", Phrases.Beside(detected.Mean, detected.Sd)),
            new(logged ? "Variance of Ln" : "Variance", Phrases.Variance(detected.Sd)),
            .. Counts(sample, logged),
            .. result.Estimate!.Details.Select(detail => KeyValuePair.Create(detail.Label, Show(detail.Value))),
        ]);
    }

    private static IEnumerable<KeyValuePair<string, string>> Counts(Sample sample, bool logged)
    {
        double? only = sample.Limits is [var limit] ? limit : sample.Limits.Count == 0 ? sample.StatedLimit : null;
        yield return sample.Limits.Count > 1
            ? new("Det. Limits", Phrases.Limits(sample))
            : new("Det. Limit", only is null ? "none" : Figures.Plain(only.Value));
        if (logged && only > 0)
        {
            yield return new("Ln Det. Limit", Figures.Show(Math.Log(only.Value)));
        }

        yield return new("#<Det. Limit", Phrases.Censored(sample));
        yield return new("Sample Size", Figures.Count(sample.Count));
    }

    // An item without a value is a subheading.
    private static Panel UnCensored(Finding finding, Estimate estimate)
    {
        List<KeyValuePair<string, string>> items = [];
        if (estimate is { LogMean: { } logMean, LogSd: { } logSd })
        {
            items.AddRange([new("Mean of Ln", Phrases.Beside(logMean, logSd)), new("Std. Dev. of Ln", Figures.Show(logSd))]);
            items.AddRange(estimate.LogInterval is { } logInterval ? [new(Label(logInterval), Phrases.Range(logInterval, logSd))] : []);
            items.Add(new("Back Transformed Values", ""));
        }

        items.AddRange(
            [new("Mean", Phrases.Beside(estimate.Mean, estimate.Sd)), new("Variance", Phrases.Variance(estimate.Sd)),
                new("Std. Dev.", Figures.Show(estimate.Sd))]);
        if (estimate.Interval is { } interval)
        {
            items.Add(new(!interval.IsConfidenceInterval ? "Not a Confidence Interval" : interval.Side switch
            {
                Side.Two => "Confidence Interval On Mean",
                Side.Upper => "Upper Confidence Limit On Mean",
                _ => "Lower Confidence Limit On Mean",
            }, ""));
            items.AddRange(
                new[] { interval, finding.ClassicInterval }.OfType<ConfidenceInterval>()
                    .Select(shown => KeyValuePair.Create(Label(shown), Phrases.Range(shown, estimate.Sd))));
        }

        return new Panel($"UnCensored Values ({finding.Result.Estimator!.Traits.PanelLabel})", items);
    }

    private static string Label(ConfidenceInterval interval) =>
        interval.IsConfidenceInterval ? $"{Names.Level(interval.Level)} {Names.Of(interval.Method)}" : "4.0's range";
}
