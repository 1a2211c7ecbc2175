using UnCensor.Groups;
using UnCensor.Numerics;
using UnCensor.Wording;

namespace UnCensor.Ranks;

/// <summary>
/// Two groups tested by themselves. The statistic is positive when <paramref name="Second"/> lies higher.
/// </summary>
internal sealed record RankPair(Group First, Group Second, RankTest Test, double AdjustedP);

/// <summary>The rank test of all groups, and of their pairs or of each against a reference.</summary>
/// <param name="Groups">Those with results; the reference comes first.</param>
/// <param name="Overall">Of all groups together.</param>
/// <param name="Pairs">The clearest first.</param>
/// <param name="P">The one to report.</param>
/// <param name="AsymptoticP">Its large-sample twin.</param>
internal sealed record RankComparison(Group[] Groups, RankTest Overall, RankPair[] Pairs, PValue P, double AsymptoticP)
{
    private const int MostGroups = 500;
    private const int MostGroupsForPairs = 40;

    /// <summary>The weights that were used.</summary>
    public RankTestKind Kind { get; private init; }

    /// <summary>From the highest mean score down.</summary>
    public IEnumerable<Group> FromHighest => Groups.Zip(Overall.Statistic.Scores)
        .OrderByDescending(group => Math.Round(group.Second / SizeOf(group.First), 9))
        .ThenBy(group => group.First.Name, StringComparer.OrdinalIgnoreCase)
        .Select(group => group.First);

    /// <summary>The least adjusted p that any pair could have had.</summary>
    public double LeastOfPairs => Pairs.Length * Pairs.Select(pair => pair.Test.P.Least).DefaultIfEmpty().Min();

    /// <param name="groups">Raw data.</param>
    /// <param name="reference">One of them. A side other than two needs it.</param>
    /// <param name="kind">The weights.</param>
    /// <param name="options">The level, the side and the simulations.</param>
    /// <param name="warnings">Receives the doubts.</param>
    /// <param name="cancellation">Stops a simulation.</param>
    public static Outcome<RankComparison> Of(
        IEnumerable<Group> groups,
        Group? reference,
        RankTestKind kind,
        AnalysisOptions options,
        List<Caution> warnings,
        CancellationToken cancellation)
    {
        Group[] used = [.. groups.Where(group => SizeOf(group) > 0).OrderBy(group => group != reference)];
        if (WhyNot(used, reference) is { } refusal)
        {
            return refusal;
        }

        bool rangesOverlap = IntervalScores.AreNeeded([.. used.Select(group => group.Sample)]);
        if (rangesOverlap && kind != RankTestKind.Gehan)
        {
            kind = RankTestKind.Gehan;
            warnings.Add(new Caution.RangesOverlap());
        }

        RankTest overall = Test(used, used.Length == 2 ? options : options with { Side = Side.Two });
        if (overall.Statistic.Degrees == 0)
        {
            return Refusals.NothingToRank;
        }

        bool isTooMany = reference is null && used.Length > MostGroupsForPairs;
        if (isTooMany)
        {
            warnings.Add(new Caution.TooManyPairs(used.Length, MostGroupsForPairs));
        }

        Group[][] couples =
        [
            .. from first in Enumerable.Range(0, isTooMany ? 0 : reference is null ? used.Length : 1)
               from second in used.Skip(first + 1)
               select new[] { used[first], second },
        ];
        var tests = new RankTest[couples.Length];
        Cores.For(
            tests.Length, index => tests[index] = used.Length == 2 ? overall : Test(couples[index], options), cancellation);
        double[] adjusted = Adjustments.Holm([.. tests.Select(test => test.P.P)]);
        RankPair[] pairs =
            [.. couples.Select((couple, i) => new RankPair(couple[0], couple[1], tests[i], adjusted[i]))
                .OrderBy(pair => pair.Test.P.P)];

        // The chi-square knows no direction, so one side of several groups is judged by the clearest pair.
        RankComparison comparison = used.Length > 2 && options.Side != Side.Two
            ? new(
                used,
                overall,
                pairs,
                pairs[0].Test.P with { P = pairs[0].AdjustedP, Least = tests.Length * tests.Min(test => test.P.Least) },
                Math.Min(1, tests.Length * tests.Min(test => test.AsymptoticP)))
            : new(used, overall, pairs, overall.P, overall.AsymptoticP);
        if (overall.IsCautious)
        {
            warnings.Add(new Caution.FewOutcomes(CanReject: overall.P.TrueSize != 0));
        }

        if (rangesOverlap && !overall.SharesLimits)
        {
            warnings.Add(new Caution.OverlapUnderOtherLimits());
        }

        return comparison with { Kind = kind };

        RankTest Test(Group[] tested, AnalysisOptions asked) =>
            RankTest.Of([.. tested.Select(group => group.Sample)], kind, asked, cancellation);
    }

    private static int SizeOf(Group group) => group.Sample.Count + group.Sample.Ranges.Count;

    private static Refusal? WhyNot(Group[] used, Group? reference) =>
        used.Length < 2 ? Refusals.TooFewGroups(used.Length)
        : used.Length > MostGroups ? Refusals.TooManyGroups(used.Length, MostGroups)
        : reference is not null && used[0] != reference ? Refusals.ReferenceIsEmpty
        : used.All(group => group.Sample is { DetectCount: 0, Ranges: [] }) ? Refusals.NoGroupHasDetects
        : null;
}
