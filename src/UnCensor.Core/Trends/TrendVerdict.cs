using System.Globalization;
using UnCensor.Wording;

namespace UnCensor.Trends;

/// <summary>What one series' trend comes to, with everything that qualifies it.</summary>
/// <param name="Kind">For scripts: one of the constants below.</param>
/// <param name="Brief">For the table of all series.</param>
/// <param name="Sentences">The headline.</param>
internal sealed record TrendVerdict(string Kind, string Brief, IReadOnlyList<string> Sentences)
{
    public const string Rising = "rising";
    public const string Falling = "falling";
    public const string NoEvidence = "no evidence";
    public const string Mixed = "mixed";
    public const string Undecided = "undecided";

    /// <param name="trend">The figures.</param>
    /// <param name="missing">The real results that could not be used.</param>
    public static TrendVerdict Of(Trend trend, int missing)
    {
        string period = $"from {Written(trend.Start)} to {Written(trend.History.Days[^1].Date)}";
        TrendVerdict verdict = trend switch
        {
            { CouldBeOverturned: true } => Overturnable(trend, missing),
            { Step: not null } => OfStep(trend, period),
            { SeasonsDisagree: true } => BySeason(trend, period),
            { Test.CanReject: true } => OfTest(trend, period),
            _ => Untestable(trend, period),
        };
        if (trend.Step is { } step)
        {
            verdict = verdict.With(step);
        }

        return trend.Latest is { } latest && !IsToldByStep(latest, trend) ? verdict.With(latest, trend) : verdict;
    }

    private static string Written(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static string WordFor(long direction) => direction > 0 ? Rising : Falling;

    private static bool IsToldByStep(LatestBreak latest, Trend trend) => trend.Step is { } step
        && step.Direction == latest.Direction
        && trend.History.Days[^latest.Count].Date <= step.Since;

    /// <summary>What the test adds to a step, which is told first.</summary>
    private static TrendVerdict OfStep(Trend trend, string period)
    {
        KendallTest test = trend.Test;
        string p = Figures.PValue(test.P.P);
        string word = WordFor(test.S);
        return test.Direction == 0
            ? new(Mixed, "", [$"The test for a steady trend ({p}) does not measure such a step."])
            : new(test.Direction == trend.Step!.Direction ? word : Mixed, "", [$"Overall, they are {word} {period} ({p})."]);
    }

    /// <summary>What the test alone finds, to end a sentence that has qualified it.</summary>
    private static string Finding(KendallTest test) =>
        (test.Direction == 0 ? "give no evidence of a trend" : $"are {WordFor(test.Direction)}")
        + $" ({Figures.PValue(test.P.P)})";

    private static TrendVerdict OfTest(Trend trend, string period)
    {
        KendallTest test = trend.Test;
        string p = Figures.PValue(test.P.P);
        string word = WordFor(test.S);
        if (test.Direction != 0)
        {
            string opening = trend.Latest is null ? "The results are" : "Overall, the results are";
            return new(word, word, [$"{opening} {word} {period} ({p})."]);
        }

        if (test.DirectionIfIndependent != 0)
        {
            return new(
                NoEvidence,
                $"possibly {word}",
                [
                    $"The results are possibly {word} {period}, but successive results are correlated, and a chance "
                        + $"drift could look the same ({p}; if they were independent, "
                        + $"{Figures.PValue(test.Independent.P)}).",
                ]);
        }

        return new(
            NoEvidence, NoEvidence, [$"No evidence of a trend {period} ({p}). That is no proof that there is none."]);
    }

    /// <summary>For results that would have been significant in no order.</summary>
    private static TrendVerdict Untestable(Trend trend, string period)
    {
        Reading[] results = trend.History.Whole.Results;
        string opening = $"These results cannot show a trend {period}";
        if (Array.TrueForAll(results, result => result.IsNondetect))
        {
            return new(
                NoEvidence, "no detects", [$"{opening}: all are nondetects, and a change below the limits is unseen."]);
        }

        if (Array.TrueForAll(results, result => result.IsAbove))
        {
            return new(NoEvidence, "all above range", [$"{opening}: all are above the range, where a change is unseen."]);
        }

        if (Array.TrueForAll(results, result => result.IsDetect && result.Upper == results[0].Upper))
        {
            return new(
                NoEvidence,
                "all equal",
                [$"The results are all equal {period}. A change smaller than their rounding would be unseen."]);
        }

        long pairs = trend.History.Seasons.Sum(season => season.Count * (season.Count - 1L) / 2);
        string cause = trend.Test.OrderedPairs == pairs ? "they are so few" : "so few are known to differ";
        return new(NoEvidence, "cannot tell", [$"{opening}: {cause} that no order of them would be significant."]);
    }

    private static TrendVerdict Overturnable(Trend trend, int missing)
    {
        List<string> causes = [];
        if (missing > 0)
        {
            causes.Add($"{Figures.Count(missing, "result")} that could not be used");
        }

        if (trend.StrayDates.Length > 0)
        {
            causes.Add($"{Figures.Count(trend.StrayDates.Length, "date")} that may be mistyped");
        }

        return new(
            Undecided,
            Undecided,
            [
                $"Undecided: {string.Join(" and ", causes)} could change the conclusion. "
                    + $"As they stand, the results {Finding(trend.Test)}.",
            ]);
    }

    private static TrendVerdict BySeason(Trend trend, string period)
    {
        SeasonAgreement seasons = trend.Seasons!;
        List<string> parts = [];
        if (seasons.Rising.Length > 0)
        {
            parts.Add($"rising in {string.Join(", ", seasons.Rising)}");
        }

        if (seasons.Falling.Length > 0)
        {
            parts.Add($"falling in {string.Join(", ", seasons.Falling)}");
        }

        string which = parts.Count > 0 ? $": {string.Join(" and ", parts)}" : "";
        string[] sentences =
        [
            $"The seasons disagree {period} ({Figures.PValue(seasons.P)}){which}.",
            $"Taken together, the results {Finding(trend.Test)}.",
        ];

        // A trend that is only stronger in some seasons than in others is still a trend.
        int direction = trend.Test.Direction;
        bool isOneWay = direction != 0 && (direction > 0 ? seasons.Falling : seasons.Rising).Length == 0;
        return isOneWay
            ? new(WordFor(direction), $"{WordFor(direction)} in some seasons", sentences)
            : new(Mixed, "seasons disagree", sentences);
    }

    private TrendVerdict With(LastingStep step)
    {
        string where = (step.IsFar ? "far " : "") + (step.Direction > 0 ? "above" : "below");
        string apart = step.Unplaced == 0 ? "" : $", apart from {Figures.Count(step.Unplaced, "nondetect")} at a high limit";
        string sentence = $"Every result since {Written(step.Since)} is {where} every earlier one{apart}.";
        string brief = step.Direction > 0 ? "step up" : "step down";
        return Kind == Undecided
            ? new(Kind, $"{Brief}, {brief}", [.. Sentences, sentence])
            : new(Kind, brief, [sentence, .. Sentences]);
    }

    private TrendVerdict With(LatestBreak latest, Trend trend)
    {
        DatedResult[] days = trend.History.Days;
        string since = Written(days[^latest.Count].Date);
        string subject = latest.Count == 1
            ? $"the latest result, of {since}, is"
            : $"the latest {Figures.Count(latest.Count)} results, since {since}, are";
        string word = latest.Passed == 0 ? WordFor(latest.Direction) : latest.Direction > 0 ? "higher" : "lower";
        string than = latest.Passed == 0 ? ""
            : latest.Passed + latest.Count == days.Length ? " than all earlier ones"
            : $" than the {Figures.Count(latest.Passed)} before";
        string opening = trend.Step is not null && latest.Passed == 0 ? "At the new level," : "But";
        return new(
            Kind == Undecided ? Undecided : Mixed,
            $"{Brief}, latest {word}",
            [.. Sentences, $"{opening} {subject} {word}{than}."]);
    }
}
