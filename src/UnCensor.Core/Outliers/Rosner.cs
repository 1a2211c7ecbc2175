using UnCensor.Background;
using UnCensor.Numerics;

namespace UnCensor.Outliers;

/// <summary>
/// Rosner's test takes out the farthest value again and again. All up to the last one that is too far are outliers.
/// </summary>
internal static class Rosner
{
    public static List<Suspect> Suspects(Candidate[] sorted, int most, double significance)
    {
        double[] values = Array.ConvertAll(sorted, result => result.Value);
        List<Suspect> steps = [];
        int outliers = 0;
        for (int low = 0, high = values.Length - 1; steps.Count < most && values[low] < values[high];)
        {
            var moments = Moments.Of(values.AsSpan(low..(high + 1)));
            bool isHigh = values[high] - moments.Mean >= moments.Mean - values[low] - 1e-9 * moments.Sd;
            Candidate farthest = sorted[isHigh ? high-- : low++];
            double score = Math.Abs(farthest.Value - moments.Mean) / moments.Sd;
            double critical = NormalFactors.Simultaneous(moments.Count, significance / 2);
            steps.Add(new Suspect(farthest.Place, isHigh, score, IsOutlier: false) { Critical = critical });
            if (score > critical)
            {
                // The same test once more, with the benefit of the rounding given to the suspect.
                var rest = Bulk.Of(sorted[low..(high + 1)]);
                outliers = rest.Distance(farthest) > rest.Critical(significance / 2) ? steps.Count : outliers;
            }
        }

        return [.. steps.Select((step, index) => step with { IsOutlier = index < outliers })];
    }
}
