using System.Runtime.CompilerServices;
using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Rows;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Reads -0.05 as &lt;0.05, as assay laboratories write it, where several analytes prove the custom.</summary>
internal static class MinusSigns
{
    /// <summary>An analyte's limit changes with a dilution or a method, but not often.</summary>
    private const int FewLimits = 3;

    private const int ManyNegatives = 20;

    /// <summary>Whether the file writes its nondetects so. If it does, they are marked in the drafts.</summary>
    public static bool TryRead(Table table, RowKeys keys, SeriesDraft[] drafts)
    {
        string? AnalyteOf(SeriesDraft draft) => keys.Keys[draft.Key].Analyte;

        SeriesDraft[] signed = [.. drafts.Where(draft => HasNegatives(draft.Observations)
            && Quantities.MayBeConcentration(draft) && !Quantities.MayBeNegative(draft, AnalyteOf(draft))
            && (HasRoundNegatives(draft) || HasManyTiedNegatives(draft)))];
        SeriesDraft[] proofs = Array.FindAll(signed, RepeatsBelowItsDetects);

        // The same number throughout, such as -1, is as likely a code for no result.
        if (proofs.DistinctBy(draft => AnalyteOf(draft) ?? draft.Result.Values.Title).Count() < 2
            || proofs.Select(draft => Limits(draft).Min()).Distinct().Count() < 2)
        {
            return false;
        }

        foreach (SeriesDraft draft in signed)
        {
            draft.LeaveOut(
                table, AnalyteOf(draft), index => IsCode(draft, draft.Observations[index].Value) ? SkipReason.Missing : null);
            foreach (ref Observation observation in draft.Observations.AsSpan())
            {
                if (observation.Value < 0)
                {
                    observation = observation with { Value = -observation.Value, IsNondetect = true };
                }
            }

            draft.Cautions.Add("Negative values were read as nondetects, with the minus sign for \"<\". "
                + ReadingHints.KeepMinusSigns);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasNegatives(ReadOnlySpan<Observation> observations)
    {
        foreach (Observation observation in observations)
        {
            if (observation.Value < 0)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsCode(SeriesDraft draft, double value) => Cell.MayStandForMissing(Units.Scale(value, -draft.Unit.Shift));

    private static double[] Limits(SeriesDraft draft) =>
        [.. draft.Observations.Where(result => result.Value < 0 && !IsCode(draft, result.Value)).Select(result => -result.Value)];

    // Measured negative values would scatter, and some would be zero.
    private static bool HasRoundNegatives(SeriesDraft draft)
    {
        double[] limits = Limits(draft);
        double[] different = [.. limits.Distinct()];
        return limits.Length > 0 && different.Length <= Math.Max(FewLimits, limits.Length / 10)
            && different.All(IsRound) && 10 * draft.Observations.Count(result => result.Value == 0) < limits.Length;
    }

    // Limits that follow each sample's weight are many, but so many measured values could not all miss zero.
    private static bool HasManyTiedNegatives(SeriesDraft draft)
    {
        double[] limits = Limits(draft);
        return limits.Length >= ManyNegatives && 4 * limits.Distinct().Count() <= limits.Length
            && draft.Observations.Any(result => result.Value > 0) && !draft.Observations.Any(result => result.Value == 0);
    }

    private static bool IsRound(double limit) =>
        Figures.Exact(limit).Split('E')[0].Replace(".", "", StringComparison.Ordinal).Trim('0').Length <= 2;

    private static bool RepeatsBelowItsDetects(SeriesDraft draft)
    {
        (double limit, int count) = Limits(draft).CountBy(value => value).MaxBy(tie => tie.Value);
        double[] detects = [.. draft.Observations.Select(result => result.Value).Where(value => value > 0).Order()];
        int lowDetect = count >= ManyNegatives ? detects.Length / 2 : detects.Length / 10;
        return count > 2 && detects.Length > 0 && limit <= detects[lowDetect]
            && !draft.Observations.Any(result => result.Value == 0);
    }
}
