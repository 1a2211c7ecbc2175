namespace UnCensor.Estimators;

/// <summary>A way to estimate the mean and standard deviation from a sample with nondetects.</summary>
public abstract class Estimator
{
    private protected Estimator()
    {
    }

    /// <summary>Cohen's maximum likelihood estimator.</summary>
    public static Estimator MaximumLikelihood { get; } = new MaximumLikelihoodEstimator();

    /// <summary>Gleit's iterated fill-in of expected values.</summary>
    public static Estimator Gleit { get; } = new GleitEstimator();

    /// <summary>Regression on order statistics.</summary>
    public static Estimator Regression { get; } = new RegressionEstimator();

    /// <summary>Maximum likelihood with Schneider's correction for small samples.</summary>
    public static Estimator BiasCorrected { get; } = new BiasCorrectedEstimator();

    /// <summary>Persson and Rootzén's restricted estimator.</summary>
    public static Estimator OneStep { get; } = new OneStepEstimator();

    /// <summary>Helsel's robust regression on order statistics.</summary>
    public static Estimator Helsel { get; } = new HelselEstimator();

    /// <summary>Gilbert's Winsorized mean and standard deviation.</summary>
    public static Estimator Winsor { get; } = new WinsorEstimator();

    /// <summary>The US EPA's modified delta-lognormal estimator.</summary>
    public static Estimator DeltaLognormal { get; } = new DeltaLognormalEstimator();

    /// <summary>The Kaplan-Meier product-limit estimator.</summary>
    public static Estimator KaplanMeier { get; } = new KaplanMeierEstimator();

    /// <summary>The default for raw data: the mean with each nondetect at its expected value below its limit.</summary>
    public static Estimator FillIn { get; } = new FillInEstimator();

    /// <summary>Turnbull's estimate, which assumes no model and uses <see cref="Sample.Ranges"/>.</summary>
    public static Estimator Turnbull { get; } = new TurnbullEstimator();

    /// <summary>The methods of UnCensor 4.0, and Kaplan-Meier, in the order of the menu.</summary>
    public static IReadOnlyList<Estimator> All { get; } =
        [MaximumLikelihood, Gleit, Regression, BiasCorrected, OneStep, Helsel, Winsor, DeltaLognormal, KaplanMeier];

    /// <summary>Every method that can be asked for by name.</summary>
    internal static IReadOnlyList<Estimator> Named { get; } = [.. All, Turnbull, FillIn];

    /// <summary>The name on the command line and in JSON, such as "mle".</summary>
    public string Name => Traits.Name;

    /// <summary>The name in reports, such as "Maximum Likelihood".</summary>
    public string Title => Traits.Title;

    internal abstract EstimatorTraits Traits { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Fits a sample that has three detects and meets <see cref="Traits"/>.</summary>
    internal abstract Outcome<Fit> Fit(ScaledSample sample, FitContext context);
}
