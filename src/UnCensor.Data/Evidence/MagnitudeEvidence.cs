using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Tells whether a column's texts divide a series as different analytes or units would.</summary>
internal static class MagnitudeEvidence
{
    private const int SampledResults = 500;

    /// <summary>Between the geometric means of the lowest and the highest group.</summary>
    private const double LeastRatio = 8;

    /// <summary>Of the variance of the logarithms, beyond what so many groups would explain by chance.</summary>
    private const double LeastShareExplained = 0.7;

    public static bool IsSplitBy(Table table, Column column, SeriesDraft draft)
    {
        int step = (draft.Observations.Count / SampledResults) | 1;
        double[][] groups =
        [
            .. draft.Observations.Where((observation, index) =>
                index % step == 0 && observation is { IsNondetect: false, Value: > 0 })
                .GroupBy(
                    observation => table.Grid.TextAt(table.Grid.RowAt(observation.Row), column.Index),
                    observation => Math.Log(observation.Value),
                    Text.Comparer)
                .Select(group => group.ToArray()),
        ];
        return AreApart(groups);
    }

    /// <param name="logarithms">Those of each group's results.</param>
    public static bool AreApart(double[][] logarithms)
    {
        double[][] groups = Array.FindAll(logarithms, group => group.Length > 1);
        if (groups.Length < 2)
        {
            return false;
        }

        double[] all = [.. groups.SelectMany(group => group)];
        double[] means = Array.ConvertAll(groups, group => group.Average());
        double within = groups.Sum(SumOfSquares) / (all.Length - groups.Length);
        double total = SumOfSquares(all) / (all.Length - 1);
        return means.Max() - means.Min() >= Math.Log(LeastRatio) && 1 - within / total >= LeastShareExplained;
    }

    private static double SumOfSquares(double[] values)
    {
        double mean = values.Average();
        return values.Sum(value => (value - mean) * (value - mean));
    }
}
