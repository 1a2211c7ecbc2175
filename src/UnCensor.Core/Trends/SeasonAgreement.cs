using UnCensor.Numerics;

namespace UnCensor.Trends;

/// <summary>Van Belle and Hughes's test that all seasons share one trend.</summary>
/// <param name="ChiSquare">The sum of squares of the seasons' z about their mean.</param>
/// <param name="P">On one degree of freedom fewer than there are seasons.</param>
/// <param name="Rising">The seasons that rise significantly by themselves.</param>
/// <param name="Falling">Likewise.</param>
internal sealed record SeasonAgreement(double ChiSquare, double P, string[] Rising, string[] Falling)
{
    /// <summary>Null without two seasons that can show a trend.</summary>
    public static SeasonAgreement? Of(History history, double significance)
    {
        List<double> zs = [];
        List<string> rising = [];
        List<string> falling = [];

        // In the order in which the seasons first come round.
        foreach ((Timeline season, int[] places) in history.Seasons.Zip(history.SeasonPlaces).OrderBy(one => one.Second[0]))
        {
            KendallScore score = new(season);
            if (score.Variance > 0)
            {
                long s = score.ScoreOf(score.Sequence());
                zs.Add(s / Math.Sqrt(score.Variance));
                if (KendallTest.NormalP(s, score.Variance) <= significance)
                {
                    (s > 0 ? rising : falling).Add(history.Days[places[0]].Season!);
                }
            }
        }

        if (zs.Count < 2)
        {
            return null;
        }

        double mean = zs.Average();
        double chiSquare = zs.Sum(z => (z - mean) * (z - mean));
        return new SeasonAgreement(
            chiSquare, IncompleteGamma.ChiSquareTail(chiSquare, zs.Count - 1), [.. rising], [.. falling]);
    }
}
