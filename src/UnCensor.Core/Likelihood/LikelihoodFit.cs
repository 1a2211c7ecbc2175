using UnCensor.Wording;

namespace UnCensor.Likelihood;

/// <summary>The maximum of one sample's censored normal likelihood.</summary>
internal sealed record LikelihoodFit(Standardized Data, Natural Peak)
{
    public double Mean => Data.Restore(Peak.Mean);

    public double Sd => Data.Unit * Peak.Sd;

    public static Outcome<LikelihoodFit> Of(ScaledSample sample, List<Natural>? path = null)
    {
        Outcome<Standardized> data = Standardized.Of(sample);
        if (data.IsRefused)
        {
            return data.Refusal;
        }

        Natural peak = new(0, 1);
        return data.Value.Likelihood.TryMaximize(ref peak, CensoredLikelihood.Exact, path)
            ? new LikelihoodFit(data.Value, peak)
            : Refusals.NotConverged;
    }
}
