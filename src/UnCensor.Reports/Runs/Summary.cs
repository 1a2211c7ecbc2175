using UnCensor.Data;
using UnCensor.Estimators;

namespace UnCensor.Reports.Runs;

/// <summary>
/// The five figures that stand in for a file. The mean and variance are the detects', or their logarithms' for a method on
/// the log scale.
/// </summary>
public sealed record Summary(int Count, int Below, double? Limit, double Mean, double Variance)
{
    public static Model ScaleFor(AnalysisOptions options) =>
        options.Estimator is { Traits.Family: EstimatorFamily.Lognormal } ? Model.Lognormal : options.Model ?? Model.Normal;

    internal Series ToSeries(AnalysisOptions options)
    {
        Model scale = ScaleFor(options);
        if (Below > 0 && Limit is null)
        {
            throw new InputException("A summary with values below the limit needs that limit: give --dl.");
        }

        double limit = Limit ?? double.NaN;
        return SummaryCheck.FirstFault(Count, Below, limit, Mean, Variance, scale) is { } fault
            ? throw new InputException(fault.Message)
            : new Series
            {
                Name = "summary",
                Sample = Sample.FromSummary(Count, Below, limit, Mean, Variance, scale),
                Warnings = scale == Model.Lognormal && options.Model != Model.Lognormal
                    ? ["The summary's mean and variance were read as those of the detects' natural logarithms."]
                    : [],
            };
    }
}
