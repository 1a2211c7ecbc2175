namespace UnCensor.Ranks;

/// <summary>One rank test of two or more groups.</summary>
/// <param name="Statistic">With the hypergeometric variance.</param>
/// <param name="AsymptoticP">From the normal or the chi-square distribution.</param>
/// <param name="P">The one to report.</param>
/// <param name="SharesLimits">Whether the groups' detection limits look alike.</param>
internal sealed record RankTest(RankStatistic Statistic, double AsymptoticP, PValue P, bool SharesLimits)
{
    /// <summary>With this many detects expected in every group, the large-sample p-value is as good as any.</summary>
    private const int LargeGroup = 50;

    private const long MostWork = 200_000_000;

    /// <summary>A test whose true size is below this share of its level is called cautious.</summary>
    private const double Cautious = 0.7;

    /// <summary>So is one with fewer detects than this where every group could have had one.</summary>
    private const int FewDetects = 5;

    /// <summary>Limits that differ at this lenient level are not taken as shared.</summary>
    private const double LimitsDiffer = 0.2;

    /// <summary>
    /// Whether the data allow so few distinct outcomes that the test rejects clearly less often than its level.
    /// </summary>
    public bool IsCautious { get; private init; }

    /// <param name="groups">Each with at least one result.</param>
    /// <param name="kind">The weights.</param>
    /// <param name="options">A side other than two is for two groups, and says where the second may lie.</param>
    /// <param name="cancellation">Stops the simulation.</param>
    public static RankTest Of(
        IReadOnlyList<ScaledSample> groups, RankTestKind kind, AnalysisOptions options, CancellationToken cancellation)
    {
        Observation[] pooled = [.. groups.SelectMany((group, label) => Labelled(group, label))];
        Ranking ranking = new(pooled);
        int[] labels = Array.ConvertAll(ranking.Order, place => pooled[place].Row);
        double[] weights = ranking.Weights(kind);
        var statistic = RankStatistic.Of(ranking.Steps, weights, labels, groups.Count);
        double asymptotic = statistic.AsymptoticP(options.Side);
        double fewestExpected =
            groups.Min(group => group.Count) * (double)groups.Sum(group => group.DetectCount) / pooled.Length;
        bool sharesLimits = ShareLimits(pooled, groups.Count);
        double workOfOne = pooled.Length * (sharesLimits ? 1 : Math.Pow(groups.Count, 2));
        bool isSmall = fewestExpected < LargeGroup && workOfOne * options.Simulations <= MostWork;

        // Plain scores are exact under shared limits. Divided by its own variance, the statistic stays sound under others.
        PValue p = statistic.Degrees == 0 || !isSmall
            ? new PValue(asymptotic, PMethod.Asymptotic)
            : Relabelling.Test(
                labels,
                sharesLimits ? SumOfScores(ranking.Scores(weights), groups, options.Side) : Studentized,
                options,
                cancellation);
        double highestFloor = groups.Max(group =>
            Math.Min(group.Limits.FirstOrDefault(double.MaxValue), group.SortedDetects.FirstOrDefault(double.MaxValue)));
        return new RankTest(statistic, asymptotic, p, sharesLimits)
        {
            IsCautious = p.TrueSize < Cautious * (1 - options.Level)
                || (!sharesLimits
                    && pooled.Count(result => !result.IsNondetect && result.Value >= highestFloor) < FewDetects),
        };

        double Studentized(int[] tried) =>
            RankStatistic.Of(ranking.Steps, weights, tried, groups.Count) is var other && options.Side == Side.Two
                ? other.ChiSquare
                : other.Z * (options.Side == Side.Upper ? 1 : -1);
    }

    /// <summary>Each result, with its group in place of its row.</summary>
    private static IEnumerable<Observation> Labelled(ScaledSample group, int label) =>
        group.SortedDetects.Select(value => new Observation(value, false, label))
            .Concat(group.LimitOfEachNondetect().Select(limit => new Observation(limit, true, label)));

    /// <summary>
    /// A nondetect shows its limit, and a detect shows that its limit lay no higher. So the limits are a censored sample
    /// too, and the same test compares them.
    /// </summary>
    private static bool ShareLimits(Observation[] pooled, int groups)
    {
        Ranking limits = new(Array.ConvertAll(
            pooled,
            result => result.IsNondetect
                ? new Observation(result.Value)
                : new(Math.BitIncrement(Math.BitIncrement(result.Value)), true)));
        int[] labels = Array.ConvertAll(limits.Order, place => pooled[place].Row);
        return RankStatistic.Of(limits.Steps, limits.Weights(RankTestKind.LogRank), labels, groups)
            .AsymptoticP(Side.Two) > LimitsDiffer;
    }

    private static Func<int[], double> SumOfScores(double[] scores, IReadOnlyList<ScaledSample> groups, Side side)
    {
        double[] sums = new double[groups.Count];
        int[] sizes = [.. groups.Select(group => group.Count)];
        return labels =>
        {
            Array.Clear(sums);
            for (int place = 0; place < labels.Length; place++)
            {
                sums[labels[place]] += scores[place];
            }

            double squares = 0;
            for (int g = 0; g < sums.Length; g++)
            {
                squares += sums[g] * sums[g] / sizes[g];
            }

            return side switch { Side.Two => squares, Side.Upper => sums[1], _ => -sums[1] };
        };
    }
}
