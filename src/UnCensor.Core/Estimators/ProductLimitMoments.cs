using UnCensor.Wording;

namespace UnCensor.Estimators;

/// <summary>The moments that ProUCL works from: the ordinary ones, or Kaplan-Meier's where there are nondetects.</summary>
internal sealed record ProductLimitMoments(double Mean, double Sd, double StandardError)
{
    private static readonly FitContext Quiet = new(new AnalysisOptions());

    public static Outcome<ProductLimitMoments> Of(ScaledSample sample)
    {
        if (sample.DetectCount < PointEstimate.LeastDetects)
        {
            return Refusals.TooFewDetects(sample.DetectCount, sample.Count);
        }

        if (sample.NondetectCount == 0)
        {
            double sd = sample.Detected.Sd;
            return sd == 0
                ? Refusals.NoSpread
                : new ProductLimitMoments(sample.Detected.Mean, sd, sd / Math.Sqrt(sample.Count));
        }

        Outcome<Fit> fit = Estimator.KaplanMeier.Fit(sample, Quiet);
        return fit.IsRefused
            ? fit.Refusal
            : new ProductLimitMoments(fit.Value.Mean, fit.Value.Sd, fit.Value.StudentBasis!.Value.StandardError);
    }
}
