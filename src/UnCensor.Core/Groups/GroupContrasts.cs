using UnCensor.Intervals;
using UnCensor.Numerics;

namespace UnCensor.Groups;

/// <summary>
/// Each group's interval and each pair's test, from the observed information. They use Student's t,
/// and reduce to the ordinary analysis of variance when nothing is censored.
/// </summary>
internal sealed class GroupContrasts
{
    private readonly IReadOnlyList<Group> _groups;
    private readonly CommonSdFit _fit;
    private readonly double _degrees;
    private readonly double _unbiasedSd;
    private readonly double _sdVariance;

    public GroupContrasts(IReadOnlyList<Group> groups, CommonSdFit fit)
    {
        _groups = groups;
        _fit = fit;
        _sdVariance = 1 / fit.Informations.Sum(part => part.SdSd - part.MeanSd * part.MeanSd / part.MeanMean);

        // σ is known as well as from 1/(2·variance) complete observations, and the means use up their share of these.
        double observations = fit.Samples.Sum(sample => sample.Count), shareLeft = 1 - groups.Count / observations;
        _degrees = Math.Max(1, shareLeft / (2 * _sdVariance));
        _unbiasedSd = fit.Sd / Math.Sqrt(shareLeft);
    }

    public GroupMean[] Means(Model model, AnalysisOptions options)
    {
        double reach = Student.Critical(options.Tail, _degrees) * _unbiasedSd, sd = _fit.Sd;
        return [.. _groups.Select((group, i) => model == Model.Normal
            ? new GroupMean(group, _fit.Means[i], null, ClassicInterval.Around(_fit.Means[i], reach * Error(Own(i), Coupling(i)), options))
            : new GroupMean(
                group,
                Math.Exp(_fit.Means[i] + sd * sd / 2),
                _fit.Means[i],
                ClassicInterval.AroundLogarithm(_fit.Means[i] + sd * sd / 2, reach * Error(Own(i), Coupling(i) + sd), options)))];
    }

    public GroupPair[] Pairs()
    {
        List<(int High, int Low, double P)> tests = [];
        for (int i = 0; i < _groups.Count; i++)
        {
            for (int j = i + 1; j < _groups.Count; j++)
            {
                double t = (_fit.Means[i] - _fit.Means[j]) / (_unbiasedSd * Error(Own(i) + Own(j), Coupling(i) - Coupling(j)));
                tests.Add((t >= 0 ? i : j, t >= 0 ? j : i, 2 * Student.UpperTail(Math.Abs(t), _degrees)));
            }
        }

        // Holm: the smallest p-value is multiplied by the number of pairs, the next by one less, and none may fall back.
        double adjusted = 0;
        return [.. tests.OrderBy(test => test.P).Select((test, rank) =>
        {
            adjusted = Math.Max(adjusted, Math.Min(1, test.P * (tests.Count - rank)));
            return new GroupPair(_groups[test.High], _groups[test.Low], _fit.Means[test.High] - _fit.Means[test.Low], test.P, adjusted);
        })];
    }

    /// <summary>The variance of a group's mean if σ were known, over σ².</summary>
    private double Own(int group) => 1 / _fit.Informations[group].MeanMean;

    /// <summary>How a group's mean moves with σ.</summary>
    private double Coupling(int group) => -_fit.Informations[group].MeanSd / _fit.Informations[group].MeanMean;

    private double Error(double own, double coupling) => Math.Sqrt(own + coupling * coupling * _sdVariance);
}
