using UnCensor.Data.Cells;
using UnCensor.Data.Selection;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Finds numbers that stand for something else: codes for no result, and nondetects without their marks.</summary>
internal sealed class ValueEvidence(Table table, ReadOptions options, bool fileHasMarks)
{
    /// <summary>Longer series are not searched for ties among all their values.</summary>
    private const int MostForPile = 5000;

    public void Check(Draft draft, string? analyte)
    {
        List<double> suspects = NotPositiveDetects(draft);
        if (suspects.Exists(value => value < 0)
            && suspects.TrueForAll(value => value == 0 || Cell.MayStandForMissing(Unscaled(value))))
        {
            draft.LeaveOut(
                table,
                analyte,
                index => draft.Observations[index] is { IsNondetect: false, Value: < 0 } ? SkipReason.Missing : null);
            suspects.RemoveAll(value => value < 0);
        }

        if (options.FlagColumn == ReadOptions.None || options.Recensor is not null
            || (!fileHasMarks && options.DetectionLimit is not null))
        {
            return;
        }

        if (suspects.Count > 1 && suspects.Count < draft.Observations.Count)
        {
            CheckNotPositive(draft, suspects);
        }
        else if (!fileHasMarks && draft.Result.Limits.Count == 0 && draft.Observations.Count is > 0 and <= MostForPile)
        {
            CheckPile(draft);
        }

        double Unscaled(double value) => Units.Scale(value, -draft.Unit.Shift);
    }

    private static List<double> NotPositiveDetects(Draft draft)
    {
        List<double> values = [];
        foreach (Observation observation in draft.Observations.AsSpan())
        {
            if (observation.Value <= 0 && !observation.IsNondetect)
            {
                values.Add(observation.Value);
            }
        }

        return values;
    }

    private static void CheckPile(Draft draft)
    {
        double lowest = draft.Observations.Min(observation => observation.Value);
        int pile = draft.Observations.Count(observation => observation.Value == lowest);
        if (pile > 2 && pile < draft.Observations.Count
            && draft.Observations.CountBy(observation => observation.Value)
                .All(tie => tie.Key == lowest || 2 * tie.Value <= pile))
        {
            draft.Doubt(
                $"{pile} values equal the lowest. If they are nondetects at that limit, give --dl {Figures.Plain(lowest)}; "
                    + "if they are half the limit, give twice that.",
                refuses: false);
        }
    }

    private void CheckNotPositive(Draft draft, List<double> suspects)
    {
        KeyValuePair<double, int>[] ties = [.. suspects.CountBy(value => value)];
        double[] positives =
            [.. draft.Observations.Select(observation => observation.Value).Where(value => value > 0).Order()];

        // Geochemists write <0.05 as -0.05. Measured negative values would scatter, and some would be zero.
        bool areLimits = positives.Length > 0 && !draft.Observations.Any(observation => observation.IsNondetect)
            && 2 * ties.Length <= suspects.Count
            && ties.All(tie => tie.Key < 0 && -tie.Key <= positives[positives.Length / 2]);
        if (areLimits)
        {
            draft.Doubt(
                $"{suspects.Count} values are negative and repeat, as where a minus sign stands for \"<\". "
                    + "If it does, give --nondetect=-. If not, give --flag none.",
                refuses: suspects.Count > 2);
        }
        else if (ties.Any(tie => 2 * tie.Value > suspects.Count))
        {
            draft.Doubt(
                $"{suspects.Count} values are zero or negative, and most of them equal. If that is "
                    + "how the laboratory writes "
                    + $"nondetects, give their limit with {(fileHasMarks ? "--recensor" : "--dl")}.",
                refuses: false);
        }
    }
}
