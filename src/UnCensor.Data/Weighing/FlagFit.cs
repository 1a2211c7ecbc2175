using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Readers;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Weighing;

/// <summary>How a column of numbers stands to the nondetects of a result, from the weakest evidence to the best.</summary>
internal enum LimitFit { None, Bounds, Doubles, Equals }

/// <summary>Scores how well the rows that a flag picks out look like the nondetects of a column of numbers.</summary>
internal sealed class FlagFit(Table table, RowSample sample, Column? analyte)
{
    /// <summary>In a table of many results, a companion stands within so many columns of its own.</summary>
    private const int Reach = 3;

    private const int MostResultsOfNarrowTable = 8;

    private readonly Dictionary<Column, bool[]> _set = [];
    private readonly Dictionary<(Column Flag, Column Values), int> _scores = [];

    public RowSample Sample => sample;

    private int[][] Analytes => field ??= sample.GroupsBy(analyte);

    private Column[] Numeric => field ??= [.. table.Columns.Where(column => column.Numbers > 0 && !column.HoldsText)];

    /// <summary>True and false, under a name that does not say which is the nondetect.</summary>
    public static bool HasUnclearSense(Column flag) => flag is { HoldsTruths: true, Name.TrueIsNondetect: null };

    public bool AreNear(Column one, Column other) =>
        one != other && (Numeric.Length <= MostResultsOfNarrowTable || Math.Abs(one.Index - other.Index) <= Reach);

    /// <summary>Reads a true/false column in one sense. Where false marks a nondetect, a blank says nothing.</summary>
    public static Func<string, Mark> Reading(bool sense) => text =>
    {
        if (Marks.Truth(text) is { } truth)
        {
            return truth == sense ? Mark.Nondetect : Mark.Detect;
        }

        return sense || !Marks.IsBlank(text) ? Marks.Of(text) : Mark.Unstated;
    };

    /// <summary>Where a flag says "nondetect", as its name and the vocabulary read it.</summary>
    public bool[] SetIn(Column flag)
    {
        if (!_set.TryGetValue(flag, out bool[]? set))
        {
            FlagReader reader = new(flag, [], codes: null);
            var isSet = sample.Texts(flag).Distinct()
                .ToDictionary(text => text, text => reader.Read(text).Mark == Mark.Nondetect);
            set = Array.ConvertAll(sample.Texts(flag), text => isSet[text]);
            _set[flag] = set;
        }

        return set;
    }

    /// <summary>Where a true/false column has one sense. A column that writes only the other leaves it blank.</summary>
    public bool[] SetIn(Column flag, bool sense) => Array.ConvertAll(sample.Texts(flag), text => Marks.Truth(text) == sense);

    /// <summary>The value of a true/false column that looks more like the mark of a nondetect.</summary>
    public bool LikelierSense(Column flag, Column values) =>
        flag.Values.Any(text => Marks.Truth(text) == true)
        && (flag.Values.Count == 1 || Score(SetIn(flag, true), values) >= Score(SetIn(flag, false), values));

    public bool[] LikeliestSet(Column flag, Column values) =>
        HasUnclearSense(flag) ? SetIn(flag, LikelierSense(flag, values)) : SetIn(flag);

    /// <summary>Where a result is a nondetect, by its cell or by one of its flags.</summary>
    public bool[] NondetectsOf(ResultColumn result)
    {
        bool[] marked = sample.MarkedInCell(result.Values);
        foreach (Column flag in result.Flags)
        {
            bool[] set = result.Codes.TryGetValue(flag, out Func<string, Mark>? read)
                ? Array.ConvertAll(sample.Texts(flag), text => read(text) == Mark.Nondetect)
                : LikeliestSet(flag, result.Values);
            marked = Array.ConvertAll(sample.Places, place => marked[place] || set[place]);
        }

        return marked;
    }

    /// <summary>Whether a flag tells on a column, and on no other more.</summary>
    public bool FitsBest(Column flag, Column values) =>
        flag.Filled > 0 && AreNear(flag, values) && Score(flag, values) >= Weights.Telling
        && Numeric.All(other => !AreNear(flag, other) || other.Nondetects > 0 || Score(flag, other) <= Score(flag, values));

    public int Score(Column flag, Column values)
    {
        if (!_scores.TryGetValue((flag, values), out int score))
        {
            score = Score(LikeliestSet(flag, values), values);
            _scores[(flag, values)] = score;
        }

        return score;
    }

    public int Score(bool[] set, Column values)
    {
        double[] numbers = sample.Numbers(values);
        int[] marked = Array.FindAll(sample.Places, place => set[place]);
        int[] others = Array.FindAll(sample.Places, place => !set[place]);
        if (marked.Length == 0 || others.Length == 0)
        {
            return 0;
        }

        LimitFit limit = Numeric
            .Where(column => AreNear(column, values) && column.Nondetects == 0 && !IsFlagOfNoughts(column))
            .Select(column => FitOfLimit(set, values, column)).DefaultIfEmpty().Max();
        if (marked.All(place => !(numbers[place] > 0)) && RowSample.NearlyAll(others, place => numbers[place] > 0))
        {
            return Weights.Flag.ValuesAreLeftOut + Weights.If(limit != LimitFit.None, Weights.Flag.ALimitStandsIn);
        }

        double shareBelow = ShareBelow(set, numbers);
        bool pilesUp = PileUp(marked, numbers) && ShareDifferent(others, numbers) > 1.5 * ShareDifferent(marked, numbers);
        return Weights.If(pilesUp, Weights.Flag.ValuesPileUp)
            + Weights.If(shareBelow >= 0.75, Weights.Flag.ValuesLieLow)
            + Weights.If(shareBelow < 0.5, Weights.Flag.ValuesLieHigh)
            + Weights.If(limit == LimitFit.Equals && marked.Length > 1, Weights.Flag.ValuesEqualALimit);
    }

    /// <summary>A limit lies below the detects. The nondetects equal it, are half of it, or are empty.</summary>
    public LimitFit FitOfLimit(bool[] set, Column values, Column limit)
    {
        double[] numbers = sample.Numbers(values);
        double[] limits = sample.Numbers(limit);
        int[] marked = Array.FindAll(sample.Places, place => set[place]);
        if (!RowSample.NearlyAll(marked, place => limits[place] > 0))
        {
            return LimitFit.None;
        }

        int[] detects = Array.FindAll(sample.Places, place => !set[place] && numbers[place] > 0);
        if (4 * detects.Count(place => numbers[place] <= limits[place]) >= detects.Length)
        {
            return LimitFit.None;
        }

        return AllMatch(LimitReader.Match.Equal) ? LimitFit.Equals
            : AllMatch(LimitReader.Match.Half) ? LimitFit.Doubles
            : marked.All(place => !(numbers[place] > 0)) && PileUp(sample.WithNumbers(limit), limits) ? LimitFit.Bounds
            : LimitFit.None;

        bool AllMatch(LimitReader.Match match) =>
            RowSample.NearlyAll(marked, place => LimitReader.MatchOf(numbers[place], limits[place]) == match);
    }

    /// <summary>Whether each analyte's numbers at these places take few values.</summary>
    public bool PileUp(int[] places, double[] numbers) =>
        places.Count(place => !double.IsNaN(numbers[place])) > 2 && ShareDifferent(places, numbers) <= 0.5;

    private static bool IsFlagOfNoughts(Column column) => column is { HoldsTruths: true, Values.Count: > 1 };

    private double ShareDifferent(int[] places, double[] numbers)
    {
        HashSet<int> counted = [.. places.Where(place => !double.IsNaN(numbers[place]))];
        int different =
            Analytes.Sum(group => group.Where(counted.Contains).Select(place => numbers[place]).Distinct().Count());
        return (double)different / Math.Max(1, counted.Count);
    }

    /// <summary>Of the pairs of a marked and an unmarked number of one analyte; a half where there are none.</summary>
    private double ShareBelow(bool[] set, double[] numbers)
    {
        double below = 0;
        int pairs = 0;
        foreach (int[] group in Analytes)
        {
            int[] filled = Array.FindAll(group, place => !double.IsNaN(numbers[place]));
            int[] unmarked = Array.FindAll(filled, place => !set[place]);
            foreach (int marked in Array.FindAll(filled, place => set[place]))
            {
                pairs += unmarked.Length;
                foreach (int other in unmarked)
                {
                    below += numbers[marked] < numbers[other] ? 1 : numbers[marked] == numbers[other] ? 0.5 : 0;
                }
            }
        }

        return pairs == 0 ? 0.5 : below / pairs;
    }
}
