using UnCensor.App.Commands;
using UnCensor.Estimators;

namespace UnCensor.App.Wording;

/// <summary>What the procedures other than the estimators do, for reports and help alike.</summary>
public static class MethodNotes
{
    private const string CoverageByDomain = """
        The 95% upper limit held for 96 to 97% of samples from single stations and from background surveys,
        and for about 90% of small samples from contaminated sites.
        """;

    public static string BackTransform => Prose.Flow("""
        A mean and variance fitted to logarithms are carried back to the data's units with Finney's series,
        which removes the bias of plain exponentiation.
        Finney, D.J. 1941. Supplement to the Journal of the Royal Statistical Society 7: 155-161.
        """);

    public static string Automatic => Prose.Flow($"""
        The mean takes the detects as they are, and each nondetect at its expected value below its limit.
        The confidence limit is that mean plus a multiplier times its standard error.
        The multiplier is Student's t plus an allowance for high values that the sample has not met,
        which is larger for small and skewed samples and was fitted to real surveys whose true means are known.
        {CoverageByDomain}
        """);

    public static string ByModel => Prose.Flow("""
        Each model is checked by the correlation of its probability plot,
        with a p-value simulated under the sample's own limits.
        Where one fits, the method is maximum likelihood, bias-corrected up to 20 observations.
        Where none fits or more than half is censored, it is Helsel's robust method or Kaplan-Meier.
        The calibrated interval spans the limits of every model still in question.
        """);

    public static string Comparison => Prose.Flow("""
        A likelihood ratio test of one mean per group against one mean for all, with a common standard deviation.
        The p-value is simulated under the pooled fit, since the chi-square one is too small for small groups.
        Pairs are tested with Holm's adjustment.
        El-Shaarawi, A.H., Kauss, P.B., Kirby, M.K. and Walsh, M. 1988.
        National Water Research Institute, Contribution 89-119.
        """);

    public static string FalseDiscovery => Prose.Flow("""
        Adjusted allows for the number of tests: of the findings with an adjusted p up to 0.05,
        about one in twenty at most is false (Benjamini and Hochberg's false discovery rate).
        """);

    public static string Of(IntervalMethod method) => Prose.Flow(method switch
    {
        IntervalMethod.Empirical => $"""
            The fill-in mean, plus or minus a multiplier times its standard error.
            The multiplier is Student's t, plus allowances for high values that the sample has not met and for the fill-ins.
            They were fitted to real surveys whose true means are known. {CoverageByDomain}
            No limit allows for rare hot spots that the sample missed.
            """,
        IntervalMethod.Chebyshev => """
            Kaplan-Meier's mean, plus or minus the multiple of its standard error that Chebyshev's inequality gives:
            4.36 for a 95% upper limit. It is needlessly wide in large samples.
            """,
        IntervalMethod.Proucl => $"""
            The 95% upper limit that the rules of EPA's ProUCL would suggest, for a reviewer who demands it.
            On real surveys it covers the true mean in {UclView.CoverageOfSuggestion} of samples.
            """,
        IntervalMethod.Calibrated => """
            The means that the censored likelihood does not rule out,
            judged against samples simulated with the same size and limits.
            It keeps its level in small samples, if the model is right.
            """,
        IntervalMethod.Profile => """
            The means that the censored likelihood does not rule out, judged by large-sample theory.
            In small samples it is a little too short.
            """,
        IntervalMethod.Classic => """
            The formula that goes with each method: Tiku's for the likelihood and regression methods,
            El-Shaarawi's for a lognormal mean, Student's for Winsorization and Kaplan-Meier.
            In small or skewed samples it misses too often.
            """,
        IntervalMethod.Bootstrap => """
            The method is repeated on resamples of the observations, and the limits corrected for bias and skew (BCa).
            On skewed data its upper limit runs low.
            Efron, B. 1987. Journal of the American Statistical Association 82: 171-185.
            """,
        _ => "No interval: the fastest choice.",
    });

    /// <summary>The methods and intervals that some findings used, each with what it does.</summary>
    internal static IEnumerable<KeyValuePair<string, string>> Of(IEnumerable<Finding> findings)
    {
        Result[] results = [.. findings.Select(finding => finding.Result).Where(result => result.Estimate is not null)];
        Result[] byModel = Array.FindAll(results, result => result.Estimator != Estimator.FillIn);
        return
        [
            .. Estimator.Named.Where(estimator => results.Any(result => result.Estimator == estimator)).Select(estimator =>
                KeyValuePair.Create(
                    $"{estimator.Title} ({estimator.Name})",
                    $"{estimator.Traits.WhatItDoes} {estimator.Traits.Reference}")),
            .. results.Select(result => result.Estimate!.Interval?.Method).OfType<IntervalMethod>().Distinct()
                .Select(method => KeyValuePair.Create($"The {Names.Of(method)} interval", Of(method))),
            .. byModel.Where(result => result.Estimate!.LogMean is not null).Take(1)
                .Select(_ => KeyValuePair.Create("Back-transform", BackTransform)),
            .. byModel.Where(result =>
                result is { Recommendation: not null, Estimate.Interval.Method: not IntervalMethod.Proucl }).Take(1)
                .Select(_ => KeyValuePair.Create("Automatic choice", ByModel)),
        ];
    }
}
