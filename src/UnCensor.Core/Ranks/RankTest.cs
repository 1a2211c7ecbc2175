namespace UnCensor.Ranks;

/// <summary>One rank test of two or more groups.</summary>
/// <param name="Statistic">With the hypergeometric variance or, where ranges overlap, that over all relabellings.</param>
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
    /// <param name="kind">The weights. Where ranges overlap other results, Gehan's are taken.</param>
    /// <param name="options">A side other than two is for two groups, and says where the second may lie.</param>
    /// <param name="cancellation">Stops the simulation.</param>
    public static RankTest Of(
        IReadOnlyList<Sample> groups, RankTestKind kind, AnalysisOptions options, CancellationToken cancellation)
    {
        // Relabelling results that have no rank would make one detect among them look like many.
        groups = BlindNondetects.Remove(groups);
        Observation[] pooled = [.. groups.SelectMany(Labelled)];
        int[] sizes = SizesOf(groups);
        bool sharesLimits = ShareLimits(pooled, groups.Count);
        Scoring scoring = Score(groups, pooled, kind);
        double asymptotic = scoring.Statistic.AsymptoticP(options.Side);

        // Plain scores are exact under shared limits. Divided by its own variance, the statistic stays sound under others.
        bool isStudentized = !sharesLimits && scoring.StatisticOf is not null;
        double fewestExpected = sizes.Where(size => size > 0).Min() * (double)pooled.Count(result => !result.IsNondetect) / pooled.Length;
        double workOfOne = pooled.Length * (isStudentized ? Math.Pow(groups.Count, 2) : 1);
        bool isSmall = fewestExpected < LargeGroup && workOfOne * options.Simulations <= MostWork;
        PValue p = new(asymptotic, PMethod.Asymptotic);
        if (scoring.Statistic.Degrees == 0)
        {
            p = p with { Least = 1 };
        }
        else if (isSmall)
        {
            Func<int[], double> statistic = isStudentized ? Studentized : SumOfScores(scoring.Scores, sizes, options.Side);
            p = Relabelling.Test(scoring.Labels, statistic, options, cancellation);
        }

        double highestFloor = pooled.GroupBy(result => result.Row).Max(group => group.Min(result => result.Value));
        int comparable = pooled.Count(result => !result.IsNondetect && result.Value >= highestFloor);
        return new RankTest(scoring.Statistic, asymptotic, p, sharesLimits)
        {
            IsCautious = p.TrueSize < Cautious * (1 - options.Level) || (!sharesLimits && comparable < FewDetects),
        };

        double Studentized(int[] tried)
        {
            RankStatistic other = scoring.StatisticOf!(tried);
            return options.Side switch { Side.Two => other.ChiSquare, Side.Upper => other.Z, _ => -other.Z };
        }
    }

    /// <summary>The two-sided p of Gehan's test, with nothing simulated.</summary>
    public static double LargeSampleP(IReadOnlyList<Sample> groups) =>
        Score(groups, [.. groups.SelectMany(Labelled)], RankTestKind.Gehan).Statistic.AsymptoticP(Side.Two);

    /// <summary>The place of the group whose mean Peto-Peto score is highest. Each must have a result.</summary>
    public static int PlaceOfHighest(IReadOnlyList<Sample> groups)
    {
        double[] scores = Score(groups, [.. groups.SelectMany(Labelled)], RankTestKind.Peto).Statistic.Scores;
        int[] sizes = SizesOf(groups);
        return Enumerable.Range(0, sizes.Length).MaxBy(place => Math.Round(scores[place] / sizes[place], 9));
    }

    private static int[] SizesOf(IReadOnlyList<Sample> groups) =>
        [.. groups.Select(group => group.Count + group.Ranges.Count)];

    private static Scoring Score(IReadOnlyList<Sample> groups, Observation[] pooled, RankTestKind kind)
    {
        if (IntervalScores.AreNeeded(groups))
        {
            (double[] scores, int[] owners) = IntervalScores.Of(groups);
            return new Scoring(scores, owners, IntervalScores.Statistic(scores, owners, SizesOf(groups)), null);
        }

        Ranking ranking = new(pooled);
        int[] labels = Array.ConvertAll(ranking.Order, place => pooled[place].Row);
        double[] weights = ranking.Weights(kind);
        return new Scoring(ranking.Scores(weights), labels, StatisticOf(labels), StatisticOf);

        RankStatistic StatisticOf(int[] tried) => RankStatistic.Of(ranking.Steps, weights, tried, groups.Count);
    }

    /// <summary>
    /// Each result, with its group in place of its row. A range that overlaps nothing ranks as a detect just above its
    /// lower limit.
    /// </summary>
    private static IEnumerable<Observation> Labelled(Sample group, int label) =>
    [
        .. group.Plain!.SortedDetects.Select(value => new Observation(value, false, label)),
        .. group.Plain.LimitOfEachNondetect().Select(limit => new Observation(limit, true, label)),
        .. group.Ranges.Select(range => new Observation(Math.BitIncrement(range.Lower), false, label)),
    ];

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

    private static Func<int[], double> SumOfScores(double[] scores, int[] sizes, Side side)
    {
        double[] sums = new double[sizes.Length];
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
                squares += sums[g] * sums[g] / Math.Max(1, sizes[g]);
            }

            return side switch { Side.Two => squares, Side.Upper => sums[1], _ => -sums[1] };
        };
    }

    /// <param name="Scores">Of each result.</param>
    /// <param name="Labels">The group of each result.</param>
    /// <param name="Statistic">As observed.</param>
    /// <param name="StatisticOf">Of another labelling, with its own variance; null where all share one variance.</param>
    private sealed record Scoring(
        double[] Scores, int[] Labels, RankStatistic Statistic, Func<int[], RankStatistic>? StatisticOf);
}
