using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Weighing;

/// <summary>Looks among the unused numbers for a second analysis of the samples, such as a rerun after dilution.</summary>
internal sealed class RivalResults(RowSample sample, Layout layout)
{
    private const int LeastPairs = 5;
    private const double LeastCorrelation = 0.95;

    private static readonly string[] Repeats =
        ["rerun", "reanaly", "retest", "repeat", "diluted", "confirmat", "reextract", "nachmess", "wiederhol", "heranalyse"];

    private static readonly string[] Revisions = ["corrected", "revised", "final", "adjusted", "validated", "second"];

    private ResultColumn Result => layout.AllResults[0];

    public IEnumerable<Doubt> Among(IEnumerable<Column> unused) =>
        layout is { Shape: TableShape.Tall, AllResults.Count: 1 } ? unused.Where(IsRival).Select(DoubtAbout) : [];

    /// <summary>Whether two numbers differ by more than the rounding of either.</summary>
    public static bool Differ(double one, double other) =>
        Math.Abs(one - other) > 0.05 * one && !IsRounded(one, other) && !IsRounded(other, one);

    // To one figure; more figures leave less than a twentieth.
    private static bool IsRounded(double rounded, double exact)
    {
        double step = Math.Pow(10, Math.Floor(Math.Log10(exact)));
        return Math.Abs(Math.Round(exact / step, MidpointRounding.AwayFromZero) * step - rounded) < 1e-9 * rounded;
    }

    private static bool IsNamedAsRival(Column column) =>
        Repeats.Any(word => Text.Skeleton(column.Title).Contains(word, StringComparison.Ordinal))
        || (column.Name.Role == ColumnRole.Value && column.Name.HasAny(Revisions));

    private bool IsRival(Column column)
    {
        if (column is not { HoldsResults: true, HoldsTruths: false } || column.Name.NamesUncertainty
            || column.Name.Role == ColumnRole.Limit || ColumnHints.IsNamedForResults(column)
            || ColumnHints.IsNamedForAnAttribute(column)
            || column.Name.HasAny("date", "time", "id", "no", "number", "count", "code"))
        {
            return false;
        }

        bool isNamed = IsNamedAsRival(column);
        if (!isNamed && column.Name.Role is not (ColumnRole.Other or ColumnRole.Value))
        {
            return false;
        }

        double[] results = sample.Numbers(Result.Values);
        double[] numbers = sample.Numbers(column);
        int[] filled = Array.FindAll(sample.Places, place => numbers[place] > 0);
        if (isNamed)
        {
            return filled.Any(place => !(results[place] > 0) || Differ(results[place], numbers[place]));
        }

        // Uncertainties and limits follow the results too, but lie below them.
        int[] both = Array.FindAll(filled, place => results[place] > 0);
        return RowSample.NearlyAll(both, place => numbers[place] > results[place] && Differ(results[place], numbers[place]))
            && (AreCapped(both, results) || (IsBeside(column) && Follow(both, results, numbers)));
    }

    /// <summary>Whether just these rows hold the highest result of their analyte.</summary>
    private bool AreCapped(int[] places, double[] results)
    {
        int[][] groups = Array.FindAll(sample.GroupsBy(layout.Analyte), group => group.Intersect(places).Any());
        return places.Length > groups.Length && groups.All(group =>
        {
            double highest = group.Max(place => results[place]);
            return group.Any(place => results[place] < highest)
                && group.Intersect(places).All(place => results[place] == highest);
        });
    }

    private bool IsBeside(Column column) => Result.Columns.Any(own => own is not null && Math.Abs(own.Index - column.Index) == 1);

    /// <summary>Whether the numbers rise with one analyte's results, and are not those in another unit.</summary>
    private bool Follow(int[] places, double[] results, double[] numbers)
    {
        int[] group = sample.GroupsBy(layout.Analyte).Select(same => same.Intersect(places).ToArray()).MaxBy(same => same.Length)!;
        double[] first = Array.ConvertAll(group, place => Math.Log10(results[place]));
        double[] second = Array.ConvertAll(group, place => Math.Log10(numbers[place]));
        bool isConverted = first.Zip(second, (one, other) => other - one).All(shift => Math.Abs(shift - Math.Round(shift)) < 0.02);
        if (first.Distinct().Count() < LeastPairs || isConverted)
        {
            return false;
        }

        return Products(first, second) > LeastCorrelation * Math.Sqrt(Products(first, first) * Products(second, second))
            && second.Distinct().Count() >= LeastPairs;

        static double Products(double[] one, double[] other)
        {
            double oneMean = one.Average();
            double otherMean = other.Average();
            return one.Zip(other, (x, y) => (x - oneMean) * (y - otherMean)).Sum();
        }
    }

    private Doubt DoubtAbout(Column column)
    {
        Column values = Result.Values;
        var asResult = Setting.Role(column.Title, Role.Result);
        Remedy remedy = sample.WithNumbers(column).Length < sample.WithNumbers(values).Length
            ? new("To read them too", asResult)
            : new("To read those", asResult, Setting.Role(values.Title, Role.Unused));
        string text = $"The results were taken from {values}, and {column} may hold other results of the same samples.";
        return new Doubt(DoubtKind.Results, column.Title, text, remedy);
    }
}
