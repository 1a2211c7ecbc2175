using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Weighing;

/// <summary>Tells the columns of results from the numbers that only describe a sample.</summary>
/// <param name="named">The columns that the user asked for.</param>
internal sealed class ResultWeighing(FlagFit fit, Companions companions, Column[] named, bool raisesDoubts)
{
    private const int LeastRows = 5;

    private readonly RowSample _sample = fit.Sample;

    public List<Doubt> Doubts { get; } = [];

    /// <summary>The columns of a table that has one for each analyte.</summary>
    public Column[] WithoutBookkeeping(Column[] columns)
    {
        if (columns.Length <= 1)
        {
            return columns;
        }

        Dictionary<Column, int> scores = Scores(columns);
        Column[] kept = Array.FindAll(columns, column => scores[column] < Weights.Bookkeeping.Likely);
        if (kept.Length == 0)
        {
            return columns;
        }

        Column[] unsure = [.. columns.Except(kept).Where(column => scores[column] < Weights.Sure && !HoldsCodesOrDegrees(column))];
        if (unsure is [var only])
        {
            DoubtLeftOut(only, "Its numbers seem to describe the samples.");
        }
        else if (unsure.Length > 1 && raisesDoubts)
        {
            string titles = InputException.List(unsure.Select(column => column.Title));
            string text = $"Columns {titles} were not read as results. Their numbers seem to describe the samples.";
            Remedy remedy = new("To read them too", [.. unsure.Select(column => Setting.Role(column.Title, Role.Result))]);
            Doubts.Add(new Doubt(DoubtKind.Results, unsure[0].Title, text, remedy) { TouchesSeries = false });
        }

        return kept;
    }

    /// <summary>The samples of a cross-tab. They neither count the rows nor are all 0 or 1.</summary>
    public Column[] OfCrossTab(Column[] columns)
    {
        Column[] unmarked = [.. columns.Except(named).Where(column => column.Nondetects == 0)];
        Column[] truths = Array.FindAll(unmarked, column => column is { HoldsTruths: true, Values.Count: 2, Filled: > 3 });
        if (truths.Length == columns.Length)
        {
            return columns;
        }

        foreach (Column column in truths)
        {
            DoubtLeftOut(column, "It holds only 0 and 1, as a flag would.", touchesSeries: true);
        }

        return [.. columns.Except(truths).Except(unmarked.Where(column => RunsInSequence(NumbersOf(column))))];
    }

    /// <summary>The results of a table that names its analytes in a column, and no column for its results.</summary>
    public Column[] OfLongTable(Column[] columns, Column analyte)
    {
        Column[] numeric = Array.FindAll(columns, column => column.Numbers > 0);
        if (numeric.Length > 1
            && Array.FindAll(numeric, column => !IsSameForAllAnalytes(column, analyte)) is [_, ..] varying)
        {
            numeric = varying;
        }

        if (numeric.Length <= 1)
        {
            return numeric.Length == 1 ? numeric : columns;
        }

        Dictionary<Column, int> scores = Scores(numeric);
        Column[] measured = Array.FindAll(numeric, column => scores[column] < Weights.Bookkeeping.Likely);
        measured = measured.Length > 0 ? measured : numeric;
        int top = measured.Max(AsResult);
        Column[] best = Array.FindAll(measured, column => AsResult(column) > top - Weights.Telling);
        Column[] others = [.. measured.Except(best)];

        // Like columns side by side are parts of one sample, whichever of them happens to hold a nondetect.
        bool isOneBlock = measured[^1].Index - measured[0].Index == measured.Length - 1;
        if (measured.Length > 2 && isOneBlock && best.All(column => column.Nondetects > 0) && !companions.Flags.Any())
        {
            return measured;
        }

        foreach (Column other in others.Except(named).Where(_ => best.All(column => column.Name.Role != ColumnRole.Value)))
        {
            DoubtLeftOut(other, $"The results were taken from {best[0]}.");
        }

        return best.Length > 1 && best.Skip(1).All(other => AreVersions(best[0], other)) ? [OfNamesakes(best)] : best;
    }

    /// <summary>Of several columns named for results. The choice matters only where their numbers differ.</summary>
    public Column OfNamesakes(Column[] columns)
    {
        Column best = columns.MaxBy(column => (column.Nondetects, column.Results))!;
        if (!columns.Intersect(named).Any() && Array.Find(columns, other => Differ(best, other)) is { } rival)
        {
            Doubts.Add(new Doubt(
                DoubtKind.Results,
                rival.Title,
                $"The results were taken from {best}, and {rival} holds other numbers.",
                new Remedy("To read those", Setting.Role(rival.Title, Role.Result), Setting.Role(best.Title, Role.Unused))));
        }

        return best;
    }

    private static bool RunsInSequence(double[] numbers) => numbers.Length >= LeastRows && numbers.All(double.IsInteger)
        && 5 * numbers.Skip(1).Where((number, before) => number == numbers[before] + 1).Count() >= 4 * (numbers.Length - 1);

    private static bool AreDegrees(Column column, double[] numbers) =>
        numbers.All(number => Math.Abs(number) is > 5 and <= 180)
        && numbers.Max() - numbers.Min() < 0.2 * Math.Abs(numbers[0])
        && 2 * column.Values.Count(text =>
            text.Length - text.IndexOfAny(['.', ',']) is > 4 and < 12 && text.Length > 5) > column.Values.Count;

    /// <summary>Such as the salinity of a sample, which each of its rows repeats.</summary>
    private bool IsSameForAllAnalytes(Column column, Column analyte) => column.Nondetects == 0 && _sample.Labels.Any(label =>
        _sample.RepeatsWithinVisit(label, analyte)
        && _sample.Combinations([.. _sample.Visit(label), column]) == _sample.Combinations(_sample.Visit(label)));

    private bool Differ(Column one, Column other)
    {
        double[] first = _sample.Numbers(one);
        double[] second = _sample.Numbers(other);
        bool[] marked = _sample.MarkedInCell(one);
        int[] both = Array.FindAll(_sample.Places, place => !marked[place] && first[place] > 0 && second[place] > 0);
        return 10 * both.Count(place => RivalResults.Differ(first[place], second[place])) > both.Length;
    }

    /// <summary>Such as a result before and after a correction, which leaves many as they were.</summary>
    private bool AreVersions(Column one, Column other)
    {
        double[] first = _sample.Numbers(one);
        double[] second = _sample.Numbers(other);
        bool[] marked = _sample.MarkedInCell(one);
        int[] both = [.. _sample.Places.Where(place => !marked[place] && first[place] > 0 && second[place] > 0)
            .DistinctBy(place => (first[place], second[place]))];
        int same = both.Count(place => first[place] == second[place]);
        return same >= LeastRows && 2 * same >= both.Length;
    }

    private bool HoldsCodesOrDegrees(Column column) => NumbersOf(column) is { Length: >= LeastRows } numbers
        && (AreDegrees(column, numbers)
            || (numbers.All(double.IsInteger) && AsBookkeeping(column) >= Weights.Bookkeeping.Likely));

    private double[] NumbersOf(Column column) => Array.FindAll(_sample.Numbers(column), number => !double.IsNaN(number));

    private bool FitsAFlag(Column column) => companions.Flags.Any(flag => fit.FitsBest(flag, column));

    private bool IsMarked(Column column) => column.Nondetects > 0 || companions.HasFlagFor(column) || FitsAFlag(column);

    private int AsResult(Column column) =>
        Weights.If(column.Nondetects > 0, Weights.Result.HoldsMarks)
        + Weights.If(column.Nondetects == 0 && FitsAFlag(column), Weights.Result.FitsAFlag)
        + Weights.If(column.Name.Role == ColumnRole.Value, Weights.Result.NamedSo);

    private Dictionary<Column, int> Scores(Column[] columns)
    {
        HashSet<Column> marked = [.. columns.Where(IsMarked)];
        int withUnits = columns.Count(column => column.Name.Unit is not null);
        return columns.ToDictionary(
            column => column,
            column => marked.Contains(column) || named.Contains(column) ? 0
                : AsBookkeeping(column)
                    + Weights.If(
                        column.Name.Unit is null && !column.Title.EndsWith(')') && 2 * withUnits >= columns.Length,
                        Weights.Bookkeeping.AloneWithoutUnit)
                    + Weights.If(
                        marked.Count > 1 && 2 * marked.Count >= columns.Length, Weights.Bookkeeping.AloneWithoutMarks));
    }

    private int AsBookkeeping(Column column)
    {
        int byName = Weights.If(ColumnHints.IsNamedForAnAttribute(column), Weights.Bookkeeping.NamedSo)
            + Weights.If(ColumnHints.IsNamedAsMeasured(column), Weights.Bookkeeping.NamedAsMeasured);
        double[] numbers = byName == Weights.Bookkeeping.NamedAsMeasured ? [] : NumbersOf(column);
        if (numbers.Length < LeastRows)
        {
            return byName;
        }

        bool areWhole = numbers.All(double.IsInteger);
        int different = numbers.Distinct().Count();
        bool areSerial = areWhole && numbers.Min() >= 100_000 && numbers.Max() < 1.2 * numbers.Min();
        bool areFew = different == 1 || (areWhole && different <= 6 && 3 * different <= numbers.Length);
        bool isPerSite = different > 1 && _sample.Labels.Any(label =>
            label != column && 2 * _sample.Combinations(label) <= numbers.Length && _sample.Determines(label, column));
        return byName
            + Weights.If(RunsInSequence(numbers), Weights.Bookkeeping.RunsInSequence)
            + Weights.If(areWhole && numbers.All(number => number is >= 1950 and <= 2050), Weights.Bookkeeping.HoldsYears)
            + Weights.If(areSerial, Weights.Bookkeeping.HoldsSerialNumbers)
            + Weights.If(AreDegrees(column, numbers), Weights.Bookkeeping.HoldsDegrees)
            + Weights.If(areFew, Weights.Bookkeeping.HoldsFewWholeNumbers)
            + Weights.If(isPerSite, Weights.Bookkeeping.ConstantPerSite);
    }

    private void DoubtLeftOut(Column column, string reason, bool touchesSeries = false)
    {
        if (raisesDoubts)
        {
            Remedy remedy = new("To read it too", Setting.Role(column.Title, Role.Result));
            string text = $"Column {column} was not read as results. {reason}";
            Doubts.Add(new Doubt(DoubtKind.Results, column.Title, text, remedy) { TouchesSeries = touchesSeries });
        }
    }
}
