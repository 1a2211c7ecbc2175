using UnCensor.Wording;

namespace UnCensor.Estimators;

internal sealed class TurnbullEstimator : Estimator
{
    internal override EstimatorTraits Traits { get; } = new(
        "turnbull", "Turnbull", "T_urnbull", "Turnbull", EstimatorFamily.DistributionFree)
    {
        NeedsRawData = true,
        UsesRanges = true,
        WhatItDoes = "Finds the most probable distribution function without any model, from detects, nondetects, "
            + "and results above a range "
            + "or between two limits. It gives the mean and the percentiles as the ranges that the data allow.",
        WhenToUse = "To see what such results say by themselves. It has no confidence limits, and with a result "
            + "above every detect it sets "
            + "the mean no upper bound.",
        Reference = "Turnbull, B.W. 1976. Journal of the Royal Statistical Society B 38: 290-295 (unchecked).",
    };

    internal override Outcome<Fit> Fit(ScaledSample sample, FitContext context)
    {
        if (TurnbullCells.Fit(TurnbullCells.ResultsOf(sample, context.Ranges)) is not { } fitted)
        {
            return Refusals.NotConverged;
        }

        if (double.IsInfinity(fitted[0].Lower) && fitted[0].Upper <= 0)
        {
            return Refusals.NoLowerBound;
        }

        TurnbullCell[] cells =
            [fitted[0] with { Lower = double.IsInfinity(fitted[0].Lower) ? 0 : fitted[0].Lower }, .. fitted[1..]];
        double least = cells.Sum(cell => cell.Mass * cell.Lower), most = cells.Sum(cell => cell.Mass * cell.Upper);
        bool isOpen = double.IsInfinity(most);
        double Place(TurnbullCell cell) => isOpen ? cell.Lower : (cell.Lower + cell.Upper) / 2;

        double mean = cells.Sum(cell => cell.Mass * Place(cell));
        double sd = cells.Aggregate(0.0, (sum, cell) => double.Hypot(sum, Math.Sqrt(cell.Mass) * (Place(cell) - mean)));
        context.Warnings.AddRange(
            isOpen ? [new Caution.MeanUnbounded()] : least < most ? [new Caution.MeanWithinRange(least, most)] : []);
        context.Debug?.Add(FitContext.Table(
            "Turnbull's cells",
            [],
            ["From", "To", "Probability"],
            cells.Length,
            j => [cells[j].Lower, cells[j].Upper, cells[j].Mass]));
        Quantity[] details =
        [
            new("meanAtLeast", "Mean, at Least", least),
            new("meanAtMost", "Mean, at Most", most),
            .. Percentile("median", "Median", 0.5),
            .. Percentile("percentile90", "90th Pct.", 0.9),
            .. Percentile("percentile95", "95th Pct.", 0.95),
        ];
        return new Fit(mean, sd)
        {
            IsLowerBound = isOpen,
            Details = Array.FindAll(details, detail => double.IsFinite(detail.Value)),
        };

        Quantity[] Percentile(string key, string label, double probability) =>
            TurnbullCells.CellOf(cells, probability) is var cell
                && cell.Lower == cell.Upper
                ? [new(key, label, cell.Lower)]
                :
                [
                    new($"{key}AtLeast", $"{label}, at Least", cell.Lower),
                    new($"{key}AtMost", $"{label}, at Most", cell.Upper),
                ];
    }
}
