using UnCensor.Estimators;
using UnCensor.Wording;

namespace UnCensor.Advice;

/// <summary>The method and model chosen for a sample, and why.</summary>
public sealed class Recommendation
{
    private readonly Lazy<ModelChoice> _choice;

    internal Recommendation(
        Estimator estimator, Lazy<ModelChoice> choice, IEnumerable<Reason> reasons, IntervalPlan? intervalPlan)
    {
        Estimator = estimator;
        _choice = choice;
        Reasons = [.. reasons.Select(reason => reason.Text)];
        IntervalPlan = intervalPlan;
    }

    /// <summary>The method.</summary>
    public Estimator Estimator { get; }

    /// <summary>The model that suits the data best, even if it does not fit.</summary>
    public Model Model => _choice.Value.Model;

    /// <summary>
    /// The check of each model that could be checked. The default answer needs none, and runs them on first use.
    /// </summary>
    public IReadOnlyList<ModelCheck> Checks => _choice.Value.Checks;

    /// <summary>The reasons, in plain words.</summary>
    public IReadOnlyList<string> Reasons { get; }

    /// <summary>What the checks found, in plain words.</summary>
    internal string ModelReason => _choice.Value.Reason.Text;

    /// <summary>Set for the calibrated interval.</summary>
    internal IntervalPlan? IntervalPlan { get; }
}

/// <summary>How straight a sample lies on one model's probability plot.</summary>
public sealed class ModelCheck
{
    internal const double RejectionLevel = 0.05;

    internal ModelCheck(Model model, double correlation, double pValue) =>
        (Model, Correlation, PValue) = (model, correlation, pValue);

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The correlation of the detects with their normal scores, which take the nondetects into account.</summary>
    public double Correlation { get; }

    /// <summary>The share of samples simulated from the model, under the same limits, that lie no straighter.</summary>
    public double PValue { get; }

    /// <summary>Whether the model passes at the 5% level.</summary>
    public bool Fits => PValue >= RejectionLevel;
}
