using UnCensor.Groups;
using UnCensor.Wording;

namespace UnCensor.Ranks;

/// <summary>Whether groups differ in their ranks, and which pairs do.</summary>
public sealed class RankAnswer
{
    private RankAnswer(RankComparison comparison) => Comparison = comparison;

    /// <summary>The test that was used. Where ranges overlap other results, it is Gehan's whichever was asked for.</summary>
    public RankTestKind Kind => Comparison.Kind;

    /// <summary>The p-value to report. For small groups it is exact or simulated.</summary>
    public double P => Comparison.P.P;

    /// <summary>Every pair, or each group against the reference, with the clearest first.</summary>
    public IReadOnlyList<RankedPair> Pairs => field ??= [.. Comparison.Pairs.Select(pair => new RankedPair(pair))];

    internal RankComparison Comparison { get; }

    internal static AnalysisResult<RankAnswer> Find(
        IReadOnlyList<Group> groups,
        Group? reference,
        RankTestKind kind,
        AnalysisOptions options,
        CancellationToken cancellation)
    {
        List<Caution> cautions = [];
        Outcome<RankComparison> outcome = RankComparison.Of(groups, reference, kind, options, cautions, cancellation);
        if (outcome.IsRefused)
        {
            return new(outcome.Refusal, cautions);
        }

        double significance = 1 - options.Level;
        Caution noneCouldDiffer = new Caution.FewOutcomes(CanReject: false);
        List<Caution> provisos = [];
        if (outcome.Value.P.Least > significance && !cautions.Contains(noneCouldDiffer))
        {
            provisos.Add(noneCouldDiffer);
        }

        if (outcome.Value.Groups.Length > 2 && outcome.Value.LeastOfPairs > significance)
        {
            provisos.Add(new Caution.PairsTooSmall());
        }

        return new(new RankAnswer(outcome.Value), cautions) { Provisos = provisos };
    }
}

/// <summary>Two groups, tested by themselves.</summary>
public sealed class RankedPair
{
    private readonly RankPair _pair;

    internal RankedPair(RankPair pair) => _pair = pair;

    /// <summary>The reference, if there is one.</summary>
    public Group First => _pair.First;

    /// <summary>The other group.</summary>
    public Group Second => _pair.Second;

    /// <summary>The standardized statistic, which is positive when <see cref="Second"/> lies higher.</summary>
    public double Z => _pair.Test.Statistic.Z;

    /// <summary>The p-value, with Holm's allowance for the number of pairs.</summary>
    public double AdjustedP => _pair.AdjustedP;
}
