using UnCensor.Data.Building;
using UnCensor.Data.Tables;

namespace UnCensor.Data;

/// <summary>Brings a series with several limits to one.</summary>
public static class Recensoring
{
    /// <summary>In place of a limit: each series' own highest.</summary>
    public const double Highest = double.PositiveInfinity;

    internal static void Apply(SeriesDraft draft, Table table, double asked, List<string> warnings)
    {
        Span<Observation> observations = draft.Observations;
        double limit = asked == Highest ? double.NegativeInfinity : asked;
        foreach (Observation observation in observations)
        {
            limit = asked == Highest && observation.IsNondetect ? Math.Max(limit, observation.Value) : limit;
        }

        int lostDetects = 0, higherLimits = 0;
        foreach (ref Observation observation in observations)
        {
            higherLimits += observation.IsNondetect && observation.Value > limit ? 1 : 0;
            if (observation.Value < limit)
            {
                lostDetects += observation.IsNondetect ? 0 : 1;
                observation = observation with { Value = limit, IsNondetect = true };
            }
        }

        foreach (SkippedRow row in draft.Skipped.FindAll(row => row.Range?.Upper <= limit))
        {
            draft.Add(new Observation(limit, IsNondetect: true, row.Row), table.Find(row.Column));
            lostDetects++;
        }

        draft.Skipped.RemoveAll(row => row.Range?.Upper <= limit);
        int straddling = draft.Ranges.Count(range => range.Lower < limit);
        if (straddling > 0)
        {
            warnings.Add($"Recensoring at {Figures.Plain(limit)} leaves {Figures.Count(straddling, "result")} unchanged "
                + "that may lie on either side of it.");
        }

        if (lostDetects > 0)
        {
            warnings.Add($"Recensoring at {Figures.Plain(limit)} turned "
                + $"{Figures.Count(lostDetects, "detect")} into nondetects.");
        }

        if (higherLimits > 0)
        {
            warnings.Add(
                $"Recensoring at {Figures.Plain(limit)} leaves {Figures.Count(higherLimits, "nondetect")} "
                    + "with a higher limit unchanged.");
        }
    }
}
