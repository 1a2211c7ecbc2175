using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Likelihood;
using UnCensor.Numerics;

namespace UnCensor.Background;

/// <summary>
/// Mean ± K·SD, on the scale where the model is normal or nearly so. K is that of a sample without nondetects.
/// </summary>
internal sealed class TextbookLimits(Sample sample, Model model, AnalysisOptions analysis, BackgroundOptions options)
{
    private bool UsesLikelihood => sample.NondetectCount > 0 && analysis.Estimator != Estimator.KaplanMeier;

    /// <param name="method">Calibrated takes the exact factors, and is for a complete normal or lognormal sample.</param>
    public Outcome<BackgroundLimits> Find(LimitMethod method)
    {
        Outcome<ScaledSample> data = sample.For(Distribution.Of(model));
        Outcome<Fit> fit = data.IsRefused ? data.Refusal : FitOf(data.Value.Transformed(Forward));
        if (fit.IsRefused)
        {
            return fit.Refusal;
        }

        (double mean, double sd, int n, double level) = (fit.Value.Mean, fit.Value.Sd, sample.Count, analysis.Level);
        bool isExact = method == LimitMethod.Calibrated;
        int sides = options.Side == Side.Two ? 2 : 1;
        return new BackgroundLimits(
            options.HasUpper ? Percentile(options.UpperShare) : default,
            At(Exact(options.Tolerance)),
            At(isExact
                ? Exact(options.Prediction(options.Future))
                : NormalFactors.Bonferroni(sides * options.Future, n, level)),
            At(isExact ? Exact(options.Prediction(n)) : NormalFactors.Simultaneous(n, (1 - level) / sides)))
        {
            LowerPercentile = options.HasLower ? Percentile(1 - options.UpperShare) : default,
            Model = model,
            Estimator = sample.NondetectCount == 0 ? null
                : UsesLikelihood ? Estimator.MaximumLikelihood : Estimator.KaplanMeier,
            Details = [new("mean", $"Mean{ScaleName}", mean), new("sd", $"Std. Dev.{ScaleName}", sd)],
            ShareAbove = value => (Forward(value) - mean) / sd is var score && score > double.NegativeInfinity
                ? (Gaussian.Cdf(-score), NormalFactors.ShareAbove(score, n, level))
                : (1, 1),
        };

        double Exact(LimitRequirement requirement) => NormalFactors.Exact(requirement, n, level);

        Computed Percentile(double share) => GammaPercentile(share) ?? Back(mean + Gaussian.Quantile(share) * sd);

        Computed Away(double factor) => Back(mean + factor * sd);

        BackgroundLimit At(double factor) => new(options.HasUpper ? Away(factor) : default, level, method)
        {
            Lower = options.HasLower ? Away(-factor) : default,
            Factor = factor,
        };
    }

    private string ScaleName => model switch
    {
        Model.Lognormal => " of Ln",
        Model.Gamma => options.Root == 3 ? " of cube roots" : " of fourth roots",
        _ => "",
    };

    private double Forward(double value) => model == Model.Gamma && value > 0
        ? double.RootN(value, options.Root)
        : Distribution.Of(model).Link(value);

    private double Back(double scaled) => model == Model.Gamma
        ? Math.Pow(Math.Max(0, scaled), options.Root)
        : Distribution.Of(model).Unlink(scaled);

    private Outcome<Fit> FitOf(ScaledSample scaled)
    {
        if (UsesLikelihood)
        {
            Outcome<LikelihoodFit> fit = LikelihoodFit.Of(scaled);
            return fit.IsRefused ? fit.Refusal : new Fit(fit.Value.Mean, fit.Value.Sd);
        }

        Outcome<ProductLimitMoments> moments = ProductLimitMoments.Of(scaled);
        return moments.IsRefused ? moments.Refusal : new Fit(moments.Value.Mean, moments.Value.Sd);
    }

    /// <summary>The gamma's own, which needs no root. Null for another model, and for Kaplan-Meier's moments.</summary>
    private double? GammaPercentile(double share)
    {
        var gamma = Distribution.Of(Model.Gamma);
        if (model != Model.Gamma || (sample.NondetectCount > 0 && !UsesLikelihood)
            || GeneralFit.Of(gamma, sample.Plain!, []).Value?.Population is not { } population)
        {
            return null;
        }

        double corrected = GammaDistribution.CorrectedShape(GammaDistribution.ShapeOf(population.Spread), sample.Count);
        return (UsesLikelihood ? population : population with { Spread = 1 / Math.Sqrt(corrected) }).Quantile(share);
    }
}
