using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Intervals;
using UnCensor.Likelihood;
using UnCensor.Numerics;
using UnCensor.Ranks;
using UnCensor.Wording;

namespace UnCensor.Groups;

/// <summary>El-Shaarawi's likelihood ratio test of equal means.</summary>
internal static class GroupComparer
{
    private const long MaxDraws = 500_000_000;
    private const int MaxGroupsForPairs = 300;

    public static ComparisonResult Compare(
        IReadOnlyList<Group> groups, AnalysisOptions options, CancellationToken cancellation)
    {
        Model model = options.Model ?? Model.Normal;
        List<Caution> warnings = [];
        return new ComparisonResult(
            model, WhyNot(groups, model) ?? Compare(groups, model, options, warnings, cancellation), warnings);
    }

    private static Refusal? WhyNot(IReadOnlyList<Group> groups, Model model)
    {
        int ranges = groups.Sum(group => group.Sample.Ranges.Count);
        if (ranges > 0)
        {
            return Refusals.LikelihoodLeavesOutRanges(ranges);
        }

        if (groups.Count(group => group.Sample.Count > 0) is < 2 and int count)
        {
            return Refusals.TooFewGroups(count);
        }

        if (!Distribution.Of(model).IsGaussian)
        {
            return Refusals.GroupsNeedGaussian;
        }

        if (groups.Any(group => group.Sample.IsSummary))
        {
            return Refusals.GroupsNeedRawData;
        }

        if (BlindNondetects.Remove([.. groups.Select(group => group.Sample)]).Count(seen => seen.Count > 0) < 2)
        {
            return Refusals.LimitsHideTheOthers;
        }

        return groups.All(group => group.Sample.DetectCount == 0)
            ? Refusals.NoGroupHasDetects
            : groups.Select(group => group.Sample.On(model).Refusal).FirstOrDefault(refusal => refusal is not null);
    }

    private static Outcome<Comparison> Compare(
        IReadOnlyList<Group> groups,
        Model model,
        AnalysisOptions options,
        List<Caution> warnings,
        CancellationToken cancellation)
    {
        Group[] included = [.. groups.Where(group => group.Sample.DetectCount > 0)];
        ScaledSample[] withDetects = [.. included.Select(group => group.Sample.On(model).Value!)];

        // The simulation takes the groups by name, so that the order of a file's rows does not move the p-value.
        ScaledSample[] all =
        [
            .. groups.OrderBy(group => group.Name, StringComparer.OrdinalIgnoreCase)
                .Select(group => group.Sample.On(model).Value!),
        ];
        ScaledSample pool = ScaledSample.Pool(withDetects);
        bool tiku = options.GroupFit == GroupFit.Tiku;
        if (tiku && !pool.HasOneLimit)
        {
            return Refusals.TikuNeedsOneLimit;
        }

        Outcome<CommonSdFit> exactSeparate = CommonSdFit.Exact(withDetects), exactPooled = CommonSdFit.Exact([pool]);
        Outcome<CommonSdFit> everyGroupPooled = all.Length == withDetects.Length
            ? exactPooled
            : CommonSdFit.Exact([ScaledSample.Pool(all)]);
        if (exactSeparate.IsRefused || exactPooled.IsRefused || everyGroupPooled.IsRefused)
        {
            return (exactSeparate.Refusal ?? exactPooled.Refusal ?? everyGroupPooled.Refusal)!;
        }

        CommonSdFit separate = tiku ? CommonSdFit.Tiku(withDetects) : exactSeparate.Value, pooled = tiku
            ? CommonSdFit.Tiku([pool])
            : exactPooled.Value;
        GroupContrasts contrasts = new(included, separate);
        GroupMean[] means = contrasts.Means(model, options);
        PooledMean pooledMean = Describe(pooled, model, options);
        if (!double.IsFinite(pooledMean.Mean) || means.Any(group => !double.IsFinite(group.Mean)))
        {
            return Refusals.OutOfRange;
        }

        if (included.Length > MaxGroupsForPairs)
        {
            warnings.Add(new Caution.TooManyPairs(included.Length, MaxGroupsForPairs));
        }

        double? statistic = included.Length > 1 ? Statistic(separate, pooled) : null;
        (double p, int simulations) =
            HeadlineP(
                all,
                everyGroupPooled.Value,
                Statistic(exactSeparate.Value, everyGroupPooled.Value),
                options,
                warnings,
                cancellation);
        return new Comparison(pooledMean)
        {
            P = p,
            Simulations = simulations,
            Statistic = statistic,
            DegreesOfFreedom = included.Length - 1,
            ChiSquareP = statistic is { } value ? IncompleteGamma.ChiSquareTail(value, included.Length - 1) : null,
            Sd = separate.Sd,
            Groups = means,
            Excluded = [.. groups.Where(group => group.Sample.DetectCount == 0)],
            Pairs = included.Length > MaxGroupsForPairs ? [] : contrasts.Pairs(options.Level),
        };
    }

    private static (double P, int Simulations) HeadlineP(
        ScaledSample[] groups,
        CommonSdFit pooled,
        double statistic,
        AnalysisOptions options,
        List<Caution> warnings,
        CancellationToken cancellation)
    {
        if ((long)pooled.Samples[0].Count * options.Simulations <= MaxDraws)
        {
            return NullSimulation.PValue(groups, pooled, statistic, options, cancellation);
        }

        warnings.Add(new Caution.TooLargeToSimulate());
        return (IncompleteGamma.ChiSquareTail(statistic, groups.Count(group => group.Count > 0) - 1), 0);
    }

    private static double Statistic(CommonSdFit separate, CommonSdFit pooled) =>
        Math.Max(0, 2 * (separate.LogLikelihood(pooled.Sd) - pooled.LogLikelihood(pooled.Sd)));

    private static PooledMean Describe(CommonSdFit pooled, Model model, AnalysisOptions options)
    {
        Fit fit = new(pooled.Means[0], pooled.Sd);
        Information information = pooled.Informations[0];
        double error = fit.Sd * Math.Sqrt(information.MeanVariance);
        return new PooledMean
        {
            Location = fit.Mean,
            Sd = fit.Sd,
            LocationError = error,
            SdError = fit.Sd * Math.Sqrt(information.SdVariance),
            Mean = model == Model.Normal ? fit.Mean : Math.Exp(fit.Mean + fit.Sd * fit.Sd / 2),
            Interval = model == Model.Normal
                ? ClassicInterval.Around(fit.Mean, -Gaussian.Quantile(options.Tail) * error, options)
                : ClassicInterval.ForLognormalMean(fit, information, options).Value,
        };
    }
}
