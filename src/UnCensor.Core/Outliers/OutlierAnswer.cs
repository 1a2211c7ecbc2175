using UnCensor.Wording;

namespace UnCensor.Outliers;

/// <summary>
/// The results that stand apart, by their values. A result above a range or between two limits is given by its lower limit.
/// </summary>
public sealed class OutlierAnswer
{
    private OutlierAnswer(OutlierTest test, IReadOnlyList<Observation> observations, IReadOnlyList<RangeResult> ranges)
    {
        Suspect[] flagged = Array.FindAll(test.Suspects, suspect => suspect.IsOutlier);
        int[] clear = [.. flagged.Where(suspect => !suspect.IsDoubtful).Select(suspect => suspect.Place)];
        int[] doubtful = [.. flagged.Where(suspect => suspect.IsDoubtful).Select(suspect => suspect.Place)];
        int[] open = [.. Enumerable.Range(observations.Count, ranges.Count).Where(IsAboveRange).Except(clear)];

        Test = test;
        OpenCount = open.Length;
        Outliers = [.. clear.Select(ValueAt)];
        Possible = [.. doubtful.Union(open).Select(ValueAt)];

        bool IsAboveRange(int place) => ranges[place - observations.Count].IsAbove;

        double ValueAt(int place) =>
            place < observations.Count ? observations[place].Value : ranges[place - observations.Count].Lower;
    }

    /// <summary>The outliers that skewness does not explain. Their size alone is no reason to exclude them.</summary>
    public IReadOnlyList<double> Outliers { get; }

    /// <summary>Those that are ordinary if the data are skewed, or that lie above a range by an unknown amount.</summary>
    public IReadOnlyList<double> Possible { get; }

    /// <summary>Whether the test settled every result that it takes. If not, an empty list does not mean "no outlier".</summary>
    public bool IsDecided => Possible.Count == 0 && Test.UntestedRanges == 0 && !Test.HidesGroup;

    internal OutlierTest Test { get; }

    /// <summary>The results above a range that are no clear outliers at their limit, and may be at their true value.</summary>
    internal int OpenCount { get; }

    internal static AnalysisResult<OutlierAnswer> Find(
        IReadOnlyList<Observation> observations, IReadOnlyList<RangeResult> ranges, AnalysisOptions options, int? most)
    {
        List<Caution> cautions = [];
        Outcome<OutlierTest> test = OutlierTest.Of(observations, options, most, cautions, ranges);
        if (test.IsRefused)
        {
            return new(test.Refusal, cautions);
        }

        OutlierAnswer answer = new(test.Value, observations, ranges);
        return new(answer, cautions) { Provisos = answer.BlindSpots() };
    }

    private List<Caution> BlindSpots()
    {
        List<Caution> spots = [];
        if (Test.HidesGroup)
        {
            spots.Add(new Caution.GroupStandsApart(Test.GroupSize, Test.Most));
        }

        if (OpenCount > 0)
        {
            spots.Add(new Caution.AboveRangeAtLimit(OpenCount));
        }

        if (Test.UntestedRanges > 0)
        {
            spots.Add(new Caution.RangesNotTested(Test.UntestedRanges));
        }

        if (Test.IsTooSmallToTell)
        {
            spots.Add(new Caution.FewResultsHideOutlier(Test.Tested));
        }

        if (Test.CouldSeekMore)
        {
            spots.Add(new Caution.MayBeMoreOutliers(Test.Most));
        }

        return spots;
    }
}
