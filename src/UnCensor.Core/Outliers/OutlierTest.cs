using UnCensor.Estimators;
using UnCensor.Wording;

namespace UnCensor.Outliers;

/// <summary>A result that a test looked at.</summary>
/// <param name="Place">Among the observations that were given, and after them the ranges.</param>
/// <param name="IsHigh">Otherwise it is at the low end.</param>
/// <param name="Statistic">Dixon's ratio, or a distance from the mean in standard deviations.</param>
/// <param name="IsOutlier">The verdict on the scale that was asked for.</param>
internal sealed record Suspect(int Place, bool IsHigh, double Statistic, bool IsOutlier)
{
    /// <summary>Whether the statistic is Dixon's ratio.</summary>
    public bool IsDixons { get; init; }

    /// <summary>Rosner's.</summary>
    public double? Critical { get; init; }

    /// <summary>A high outlier whose logarithm is none: skewed data have such results as a matter of course.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>A low result that the test flags, but that nondetects or results above a range may explain.</summary>
    public bool IsUnsureLow { get; init; }

    /// <summary>An outlier by <see cref="TenfoldGap"/>, which the test of the detects does not show.</summary>
    public bool IsAboveGap { get; init; }

    /// <summary>The test did not look at it, and its statistic is its multiple of the results below the gap.</summary>
    public bool IsUntested { get; init; }
}

/// <summary>Dixon's test for a small sample and Rosner's for a larger one, on all but the nondetects.</summary>
/// <param name="Tested">The number of results that took part.</param>
/// <param name="Most">The number of outliers that could not hide each other.</param>
/// <param name="Suspects">The farthest first.</param>
internal sealed record OutlierTest(int Tested, int Most, Suspect[] Suspects)
{
    public const int LeastForRosner = 25;
    public const int MostSuspects = 10;
    private const int UsualMost = 3;

    /// <summary>With fewer results than this, an outlier of ten standard deviations is often missed.</summary>
    private const int FewResults = 5;

    /// <summary>A larger group is a second population, and is counted but not listed.</summary>
    private const int LargestGroup = 50;

    /// <summary>Where fewer of the results are positive, they are not concentrations with a skewed distribution.</summary>
    private const double PositiveShare = 0.75;

    public bool IsRosner => Tested >= LeastForRosner;

    public int Count => Suspects.Count(suspect => suspect.IsOutlier);

    /// <summary>The outliers that skewness does not explain.</summary>
    public int ClearCount => Suspects.Count(suspect => suspect is { IsOutlier: true, IsDoubtful: false });

    /// <summary>The results that lie far off together, which may be more than were looked for.</summary>
    public int GroupSize { get; private init; }

    /// <summary>Whether the detects allowed no test, so that the outliers are those above a tenfold gap.</summary>
    public bool IsGapAlone { get; private init; }

    /// <summary>The results between two limits that took no part.</summary>
    public int UntestedRanges { get; private init; }

    /// <summary>Whether more results stand apart together than were looked for or found.</summary>
    public bool HidesGroup => GroupSize > Math.Max(Most, Count);

    /// <summary>Whether finding no outlier says little.</summary>
    public bool IsTooSmallToTell => Count == 0 && Tested < FewResults;

    /// <summary>Whether looking for more outliers is allowed, and might find them.</summary>
    public bool CouldSeekMore
    {
        get
        {
            bool foundAllSought = ClearCount == Most && GroupSize != Most;
            return (foundAllSought || HidesGroup) && Most < Math.Min(MostSuspects, Tested / 2);
        }
    }

    /// <summary>Dixon's one-sided p, with no allowance for rounding.</summary>
    public double? POf(Suspect suspect) => suspect.IsDixons ? Dixon.PValue(suspect.Statistic, Tested) : null;

    /// <param name="observations">In any order.</param>
    /// <param name="options">The level and the scale.</param>
    /// <param name="most">How many outliers to look for; null takes a tenth, from 3 to 10, or all of a distant group.</param>
    /// <param name="warnings">Receives the doubts.</param>
    /// <param name="ranges">The results above a range or between two limits.</param>
    public static Outcome<OutlierTest> Of(
        IReadOnlyList<Observation> observations,
        AnalysisOptions options,
        int? most,
        List<Caution> warnings,
        IReadOnlyList<RangeResult>? ranges = null)
    {
        ranges ??= [];
        Outcome<OutlierTest> outcome = OfDetects(observations, ranges, options, most, warnings);
        Suspect[] gross = observations.Any(result => result.IsNondetect) ? TenfoldGap.Above(observations, ranges) : [];
        if (gross.Length == 0 || outcome.Refusal?.Kind == RefusalKind.NotPositive)
        {
            return outcome;
        }

        if (outcome.Value is not { } test)
        {
            return new OutlierTest(0, gross.Length, gross) { IsGapAlone = true };
        }

        test = test with { Suspects = Merge(test.Suspects, gross) };
        if (!test.Suspects.Any(suspect => suspect.IsDoubtful))
        {
            warnings.RemoveAll(warning => warning is Caution.SkewedForOutliers);
        }

        return test;
    }

    /// <summary>The detects below a tenfold gap lie beside the nondetects, and so are no low outliers.</summary>
    private static Suspect[] Merge(Suspect[] tested, Suspect[] gross)
    {
        HashSet<int> places = [.. gross.Select(suspect => suspect.Place)];
        List<Suspect> merged = [];
        foreach (Suspect suspect in tested)
        {
            if (!places.Contains(suspect.Place))
            {
                merged.Add(suspect.IsHigh ? suspect : AsUnsure(suspect));
            }
            else if (suspect.IsHigh)
            {
                bool isShown = suspect is { IsOutlier: true, IsDoubtful: false };
                merged.Add(suspect with { IsOutlier = true, IsDoubtful = false, IsAboveGap = !isShown });
            }
        }

        return [.. merged.UnionBy(gross, suspect => suspect.Place)];
    }

    private static Suspect AsUnsure(Suspect low) => low.IsOutlier ? low with { IsOutlier = false, IsUnsureLow = true } : low;

    private static Outcome<OutlierTest> OfDetects(
        IReadOnlyList<Observation> observations,
        IReadOnlyList<RangeResult> ranges,
        AnalysisOptions options,
        int? most,
        List<Caution> warnings)
    {
        Candidate[] sorted = Candidate.Of(observations, ranges);
        if (sorted.Length < PointEstimate.LeastDetects)
        {
            return Refusals.TestNeedsDetects(sorted.Length);
        }

        bool isLog = options.Model == Model.Lognormal;
        Candidate[] positive = Array.FindAll(sorted, result => result.Least > 0);
        if (isLog && positive.Length < sorted.Length)
        {
            int place = sorted.First(result => result.Least <= 0).Place;
            int range = place - observations.Count;
            return Refusals.NotPositive(range < 0 ? observations[place] : new(ranges[range].Lower, true, ranges[range].Row));
        }

        if (sorted[0].Value == sorted[^1].Value)
        {
            return Refusals.NoSpread;
        }

        double significance = 1 - options.Level;
        Candidate[] scaled = isLog ? Logarithms(sorted) : sorted;
        int group = DistantGroup.Size(scaled, significance);
        int usual = Math.Clamp(sorted.Length / 10, UsualMost, MostSuspects);
        int sought = most ?? (group <= LargestGroup ? Math.Max(usual, group) : usual);
        Suspect[] suspects = Search(scaled, sought, significance);
        suspects = WithoutUnsureLows(suspects, sorted, observations);
        bool hasHighOutlier = suspects.Any(suspect => suspect is { IsOutlier: true, IsHigh: true });
        if (!isLog && hasHighOutlier && positive.Length >= PositiveShare * sorted.Length)
        {
            suspects = WithDoubts(suspects, Search(Logarithms(positive), sought, significance));
        }

        if (positive.Length == sorted.Length && suspects.Any(suspect => suspect.IsDoubtful))
        {
            warnings.Add(new Caution.SkewedForOutliers());
        }

        int nondetects = observations.Count(result => result.IsNondetect);
        if (nondetects > 0)
        {
            warnings.Add(new Caution.DetectsAloneTested());
        }

        return new OutlierTest(sorted.Length, sought, suspects)
        {
            GroupSize = group,
            UntestedRanges = observations.Count + ranges.Count - nondetects - sorted.Length,
        };
    }

    private static Candidate[] Logarithms(Candidate[] results) => Array.ConvertAll(results, result => result.Logarithm());

    private static Suspect[] Search(Candidate[] sorted, int most, double significance)
    {
        List<Suspect> suspects = sorted.Length >= LeastForRosner
            ? Rosner.Suspects(sorted, most, significance)
            : SmallSample.Suspects(sorted, most, significance);

        // Equal results share one verdict, whichever of them the test came to first.
        HashSet<int> listed = [.. suspects.Select(suspect => suspect.Place)];
        foreach (Suspect outlier in suspects.FindAll(suspect => suspect.IsOutlier))
        {
            double value = sorted.First(result => result.Place == outlier.Place).Value;
            foreach (Candidate twin in sorted.Where(result => result.Value == value))
            {
                if (listed.Add(twin.Place))
                {
                    suspects.Add(outlier with { Place = twin.Place });
                }
                else
                {
                    int index = suspects.FindIndex(suspect => suspect.Place == twin.Place);
                    suspects[index] = suspects[index] with { IsOutlier = true };
                }
            }
        }

        return [.. suspects];
    }

    /// <summary>
    /// A low result is not known to stand apart if several nondetects may lie beside it, or if results above a range
    /// hide the spread of the rest.
    /// </summary>
    private static Suspect[] WithoutUnsureLows(
        Suspect[] suspects, Candidate[] sorted, IReadOnlyList<Observation> observations)
    {
        HashSet<int> high = HighOutliers(suspects);
        double median = sorted[sorted.Length / 2].Value;
        bool isUnsure = sorted.Any(result => result.IsAbove && !high.Contains(result.Place))
            || observations.Count(result => result.IsNondetect && result.Value <= median) >= UsualMost;
        return isUnsure ? Array.ConvertAll(suspects, one => one.IsHigh ? one : AsUnsure(one)) : suspects;
    }

    private static Suspect[] WithDoubts(Suspect[] suspects, Suspect[] ofLogarithms)
    {
        HashSet<int> doubtful = HighOutliers(suspects);
        doubtful.ExceptWith(HighOutliers(ofLogarithms));
        return Array.ConvertAll(suspects, suspect => suspect with { IsDoubtful = doubtful.Contains(suspect.Place) });
    }

    private static HashSet<int> HighOutliers(Suspect[] suspects) =>
        [.. suspects.Where(suspect => suspect is { IsOutlier: true, IsHigh: true }).Select(suspect => suspect.Place)];
}
