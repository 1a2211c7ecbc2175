using System.Runtime.CompilerServices;
using UnCensor.Data.Building;
using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;
using UnCensor.Data.Readers;
using UnCensor.Data.Rows;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Evidence;

/// <summary>Finds numbers that stand for something else: codes for no result, and nondetects without their marks.</summary>
internal sealed class ValueEvidence(Table table, Layout layout, ReadOptions options, bool fileHasMarks)
{
    /// <summary>Longer series are not searched for ties among all their values.</summary>
    private const int MostForPile = 5000;

    /// <summary>No measured series has a gap of this ratio below its highest values.</summary>
    private const double ImpossibleGap = 1e6;

    /// <summary>A smaller gap is enough below a number such as 9999.</summary>
    private const double GapBelowNines = 50;

    /// <summary>Fewer ties than this, in less than a tenth of a series, come about by chance.</summary>
    private const int ManyTies = 10;

    private readonly List<SeriesDraft> _withMinusSigns = [];
    private readonly List<SeriesDraft> _withZeros = [];
    private readonly List<SeriesDraft> _withPiles = [];
    private readonly List<SuspectCell> _huge = [];
    private readonly List<SuspectCell> _negativeCodes = [];
    private readonly List<SuspectCell> _impossible = [];

    private bool UserNamedNondetects => options.FlagColumn == ReadOptions.None || options.Recensor is not null
        || (!fileHasMarks && options.DetectionLimit is not null);

    public void Check(SeriesDraft draft, string? analyte)
    {
        (double lowest, double highest) = ExtremeDetects(draft.Observations);
        if (lowest < 0 && Detects(draft).All(value => value >= 0 || Cell.MayStandForMissing(AsWritten(draft, value))))
        {
            LeaveOutFlaggedCodes(draft);
            draft.LeaveOut(
                table,
                analyte,
                index => draft.Observations[index] is { IsNondetect: false, Value: < 0 } ? SkipReason.Missing : null);
            (lowest, highest) = ExtremeDetects(draft.Observations);
        }

        if (StandsApart(draft.Observations, highest, NoResult.IsRunOfNines(AsWritten(draft, highest))))
        {
            _huge.AddRange(CellsOf(draft, value => value > highest / 10));
        }
        else if (Quantities.CeilingPassed(draft, analyte, highest) is { } ceiling)
        {
            _impossible.AddRange(CellsOf(draft, value => value > ceiling));
        }

        if (lowest == 0 && highest > 0 && NondetectRules.Includes(options, NondetectRules.Zero))
        {
            Censor(draft, 0, draft.Observations.Select(observation => observation.Value).Where(value => value > 0).Min());
        }
        else if (lowest <= 0 && !UserNamedNondetects)
        {
            CheckNotPositive(draft, analyte, lowest);
        }
        else if (lowest > 0 && !fileHasMarks && !UserNamedNondetects && HasPile(draft, lowest))
        {
            if (NondetectRules.Includes(options, NondetectRules.Lowest))
            {
                Censor(draft, lowest, lowest);
            }
            else if (AreFew(Detects(draft).Count(value => value == lowest), draft))
            {
                draft.Cautions.Add("A few results equal the lowest. They were read as detects, since nothing marks them.");
            }
            else
            {
                _withPiles.Add(draft);
            }
        }
    }

    /// <summary>After every series was checked.</summary>
    public void RaiseDoubts()
    {
        if (new Suspects(layout, _withMinusSigns) is { AreFound: true } signed)
        {
            Setting[] codes =
            [
                .. signed.Drafts.SelectMany(draft => CellsOf(draft, value => IsCode(draft, value)))
                    .Select(cell => new Setting("--missing", cell.Text)).Distinct(),
            ];
            signed.Raise(
                DoubtKind.Flag,
                $"Negative values in {signed.Place} were read as measured, but they repeat, "
                    + "as where a minus sign stands for \"<\".",
                new Remedy("To read them as nondetects", [new Setting("--nondetect", "-"), .. codes]),
                subject: "minus",
                refuses: signed.Drafts.Sum(draft => Detects(draft).Count(value => value < 0)) > 2);
        }

        if (new Suspects(layout, _withZeros) is { AreFound: true } zeros)
        {
            zeros.Raise(
                DoubtKind.Value,
                $"Zeros in {zeros.Place} were read as measured, but the file marks no nondetects, and they may stand for them.",
                NondetectRules.Remedy("To read them as below each series' lowest positive value", NondetectRules.Zero),
                subject: NondetectRules.Zero);
        }

        if (new Suspects(layout, _withPiles) is { AreFound: true } piles)
        {
            piles.Raise(
                DoubtKind.Limit,
                $"Every value in {piles.Place} was read as a detect, but many equal their series' lowest, "
                    + "as where a nondetect is written as its limit or half of it.",
                NondetectRules.Remedy("To read those as nondetects at that value", NondetectRules.Lowest),
                subject: NondetectRules.Lowest);
        }

        DoubtImpossible();
        DoubtCodes(_huge, "is out of all proportion to the other results", mayRefuse: true);
        DoubtCodes(_negativeCodes, "recurs as the only negative value", mayRefuse: false);
    }

    private static IEnumerable<double> Detects(SeriesDraft draft) =>
        draft.Observations.Where(observation => !observation.IsNondetect).Select(observation => observation.Value);

    private static bool AreFew(int ties, SeriesDraft draft) => ties < ManyTies && 10 * ties < draft.Observations.Count;

    private static bool IsCode(SeriesDraft draft, double value) => Cell.MayStandForMissing(AsWritten(draft, value));

    /// <summary>Rounding gives no more zeros than it gives values of one step, such as 0.01.</summary>
    private static bool RoundingExplains(int zeros, double[] positives)
    {
        double step = positives[0];
        bool isOneStep = Math.Abs(Math.Log10(step) - Math.Round(Math.Log10(step))) < 1e-9;
        return isOneStep && 10 * zeros < positives.Length && zeros <= positives.Count(value => value == step);
    }

    private static double AsWritten(SeriesDraft draft, double value) => Units.Scale(value, -draft.Unit.Shift);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Lowest, double Highest) ExtremeDetects(ReadOnlySpan<Observation> observations)
    {
        double lowest = double.MaxValue;
        double highest = 0;
        foreach (Observation observation in observations)
        {
            if (!observation.IsNondetect)
            {
                lowest = observation.Value < lowest ? observation.Value : lowest;
                highest = observation.Value > highest ? observation.Value : highest;
            }
        }

        return (lowest, highest);
    }

    /// <summary>Whether the highest values are a minority, with a wide gap between them and all the rest.</summary>
    private static bool StandsApart(ReadOnlySpan<Observation> observations, double highest, bool isNines)
    {
        double ceiling = highest / (isNines ? GapBelowNines : ImpossibleGap);
        int high = 0;
        int low = 0;
        foreach (Observation observation in observations)
        {
            if (observation.Value <= ceiling)
            {
                low += observation.Value > 0 ? 1 : 0;
            }
            else if (observation.IsNondetect || observation.Value <= highest / 10 || 2 * ++high > observations.Length)
            {
                return false;
            }
        }

        return high > 0 && low > 2;
    }

    private static void Censor(SeriesDraft draft, double value, double limit)
    {
        foreach (ref Observation observation in draft.Observations.AsSpan())
        {
            if (observation.Value == value)
            {
                observation = observation with { Value = limit, IsNondetect = true };
            }
        }
    }

    /// <summary>A "&lt;" beside the series' code for no result is left over, if its real nondetects have their limits.</summary>
    private void LeaveOutFlaggedCodes(SeriesDraft draft)
    {
        HashSet<double> codes = [.. Detects(draft).Where(value => value < 0).Select(value => AsWritten(draft, value))];
        CellReader cells = new(table.Grid);
        bool IsCode(SkippedRow row) => row is { Reason: SkipReason.NoLimit, GridRow: { } place }
            && codes.Contains(cells[place, table.Find(row.Column).Index].Numeral.WithPoint);

        if (!draft.Observations.Any(observation => observation.IsNondetect))
        {
            return;
        }

        for (int i = 0; i < draft.Skipped.Count; i++)
        {
            if (IsCode(draft.Skipped[i]))
            {
                draft.Skipped[i] = draft.Skipped[i] with { Reason = SkipReason.Missing };
            }
        }
    }

    private bool HasPile(SeriesDraft draft, double lowest)
    {
        if (draft.Result.Limits.Count > 0 || table.Heading.LimitRow is not null || draft.Observations.Count > MostForPile
            || !Quantities.MayBeConcentration(draft))
        {
            return false;
        }

        int pile = Detects(draft).Count(value => value == lowest);
        return pile > 2 && pile < draft.Observations.Count
            && Detects(draft).CountBy(value => value).All(tie => tie.Key == lowest || 2 * tie.Value <= pile);
    }

    private void CheckNotPositive(SeriesDraft draft, string? analyte, double lowest)
    {
        KeyValuePair<double, int>[] ties =
            [.. Detects(draft).Where(value => value <= 0 && !IsCode(draft, value)).CountBy(value => value)];
        int count = ties.Sum(tie => tie.Value);
        double[] positives =
            [.. draft.Observations.Select(observation => observation.Value).Where(value => value > 0).Order()];
        if (count < 2 || positives.Length == 0 || Quantities.MayBeNegative(draft, analyte))
        {
            return;
        }

        // Geochemists write <0.05 as -0.05. Measured negative values would scatter, and some would be zero.
        bool areLimits = !draft.Observations.Any(observation => observation.IsNondetect) && 2 * ties.Length <= count
            && ties.All(tie => tie.Key < 0 && -tie.Key <= positives[positives.Length / 2]);
        bool mayBeChance = count == 2 && (fileHasMarks || AreFew(count, draft));
        bool mayBeCode = double.IsInteger(AsWritten(draft, lowest)) || -lowest > positives[positives.Length / 2];
        if (areLimits && !mayBeChance)
        {
            _withMinusSigns.Add(draft);
        }
        else if (ties.Length == 1 && lowest < 0 && mayBeCode && Quantities.MayBeConcentration(draft))
        {
            _negativeCodes.AddRange(CellsOf(draft, value => value < 0));
        }
        else if (lowest == 0 && !fileHasMarks && table.Dialect is null && Quantities.MayBeConcentration(draft))
        {
            // Beside a limit, they are doubted as values below it.
            if (draft.RowDoubts.ContainsKey(RowDoubt.UnmarkedAtLimit) || Quantities.MayBeZero(draft, analyte))
            {
                return;
            }

            if (AreFew(count, draft) || RoundingExplains(count, positives))
            {
                draft.Cautions.Add("A few results are zero. They were read as measured, since nothing marks them.");
            }
            else
            {
                _withZeros.Add(draft);
            }
        }
        else if (ties.Any(tie => 2 * tie.Value > count))
        {
            Hint hint = fileHasMarks ? ReadingHints.RecensorSubstitutes : ReadingHints.GiveLimitOfSubstitutes;
            draft.Cautions.Add("Several values are zero or negative, and most of them equal. "
                + $"If that is how the laboratory writes nondetects, {hint}");
        }
    }

    private IEnumerable<SuspectCell> CellsOf(SeriesDraft draft, Func<double, bool> test) =>
        SuspectCell.In(table, draft, observation => !observation.IsNondetect && test(observation.Value));

    private void DoubtImpossible()
    {
        if (_impossible.Count == 0 || table.IsStrictList)
        {
            return;
        }

        string[] texts = [.. _impossible.Select(cell => cell.Text).Distinct()];
        Suspects suspects = new(layout, _impossible.Select(cell => cell.SeriesDraft).Distinct());
        suspects.Raise(
            DoubtKind.Value,
            $"{InputException.List(texts, 3)} in {suspects.Place} was read as measured, "
                + "but is more than a pH, or dissolved oxygen in mg/L, can be.",
            new Remedy("To leave it out", [.. _impossible.Select(cell => cell.Deletion)]),
            subject: Doubt.SubjectOf(texts));
    }

    private void DoubtCodes(List<SuspectCell> cells, string sign, bool mayRefuse)
    {
        // A list may hold several values in a line, which a row and a column cannot tell apart.
        if (cells.Count == 0 || table.IsStrictList)
        {
            return;
        }

        string[] texts = [.. cells.Select(cell => cell.Text).Distinct()];
        Setting[] settings = cells is [var only]
            ? [only.Deletion]
            : [.. texts.Select(text => new Setting("--missing", text))];
        Suspects suspects = new(layout, cells.Select(cell => cell.SeriesDraft).Distinct());
        suspects.Raise(
            DoubtKind.Value,
            $"{InputException.List(texts, 3)} in {suspects.Place} was read as measured, but {sign}, "
                + "and may be a code for no result.",
            new Remedy("To leave it out", settings),
            subject: Doubt.SubjectOf(texts),
            refuses: mayRefuse && texts.Length < cells.Count);
    }
}
