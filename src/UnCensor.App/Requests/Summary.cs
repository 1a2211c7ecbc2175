using UnCensor.App.Wording;
using UnCensor.Data;
using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Wording;

namespace UnCensor.App.Requests;

/// <summary>
/// The figures that, with a limit, stand in for a file. The mean and variance are the detects', or their logarithms'
/// for a method on the log scale.
/// </summary>
public sealed record Summary(int Count, int Below, double Mean, double Variance)
{
    public const string Example = "n=20,below=4,mean=20.468,variance=8.350";

    public static Summary Parse(string text)
    {
        string[][] parts = [.. text.Split(',').Select(part => part.Split('=', StringSplitOptions.TrimEntries))];
        return parts.Length != 4 || parts.Any(part => part.Length != 2)
            ? throw new InputException($"It needs four figures, as in {Example}.")
            : new Summary(
                Spellings.Whole(Value("n")),
                Spellings.Whole(Value("below")),
                Spellings.Number(Value("mean")),
                Spellings.Number(Value("variance")));

        string Value(string name) =>
            parts.FirstOrDefault(part => part[0].Equals(name, StringComparison.OrdinalIgnoreCase))?[1]
                ?? throw new InputException($"It lacks \"{name}\". Write it as in {Example}.");
    }

    public static Model ScaleFor(AnalysisOptions options) =>
        options.Estimator is { Traits.Family: EstimatorFamily.Lognormal } ? Model.Lognormal : options.Model ?? Model.Normal;

    public override string ToString() =>
        $"n={Count},below={Below},mean={Figures.Exact(Mean)},variance={Figures.Exact(Variance)}";

    internal Series ToSeries(double? detectionLimit, AnalysisOptions options)
    {
        Model scale = ScaleFor(options);
        if (Below > 0 && detectionLimit is null)
        {
            throw new InputException($"A summary with values below the limit {Hints.SummaryNeedsLimit}");
        }

        if (!Distribution.Of(scale).IsGaussian)
        {
            throw new InputException(Refusals.ModelNeedsRawData(scale).Message);
        }

        double limit = detectionLimit ?? double.NaN;
        return SummaryCheck.FirstFault(Count, Below, limit, Mean, Variance, scale) is { } fault
            ? throw new InputException(fault.Message)
            : new Series
            {
                Name = "summary",
                Sample = Sample.FromSummary(Count, Below, limit, Mean, Variance, scale),
                OwnWarnings = scale == Model.Lognormal && options.Model != Model.Lognormal
                    ? ["The summary's mean and variance were read as those of the detects' natural logarithms."]
                    : [],
            };
    }
}
