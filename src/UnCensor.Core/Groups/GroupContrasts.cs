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
            ? new GroupMean(
                group,
                _fit.Means[i],
                null,
                ClassicInterval.Around(_fit.Means[i], reach * Error(Own(i), Coupling(i)), options))
            : new GroupMean(
                group,
                Math.Exp(_fit.Means[i] + sd * sd / 2),
                _fit.Means[i],
                ForLognormalMean(i, reach, options)))];
    }

    public GroupPair[] Pairs(double level)
    {
        double critical = Student.Critical((1 - level) / 2, _degrees);
        List<(int High, int Low, double P, double Margin)> tests = [];
        for (int i = 0; i < _groups.Count; i++)
        {
            for (int j = i + 1; j < _groups.Count; j++)
            {
                double error = _unbiasedSd * Error(Own(i) + Own(j), Coupling(i) - Coupling(j));
                double t = (_fit.Means[i] - _fit.Means[j]) / error;
                tests.Add((t >= 0 ? i : j, t >= 0 ? j : i, 2 * Student.UpperTail(Math.Abs(t), _degrees), critical * error));
            }
        }

        tests = [.. tests.OrderBy(test => test.P)];
        return [.. tests.Zip(Adjustments.Holm([.. tests.Select(test => test.P)]), (test, adjusted) => new GroupPair(
            _groups[test.High], _groups[test.Low], _fit.Means[test.High] - _fit.Means[test.Low], test.P, adjusted)
        {
            Margin = test.Margin,
        })];
    }

    /// <summary>
    /// μ + σ²/2 is a sum of two independent parts: the mean if σ were known, and what moves with σ. Each has its own
    /// limits, those of σ far from symmetric, and their distances add as squares (Zou's recovery of variance
    /// estimates).
    /// </summary>
    private ConfidenceInterval ForLognormalMean(int group, double reach, AnalysisOptions options)
    {
        double coupling = Coupling(group), ofMean = reach * Math.Sqrt(Own(group)), usual = WithSd(_unbiasedSd);
        double least = SdAt(1 - options.Tail), most = SdAt(options.Tail);
        double lowest = WithSd(Math.Clamp(-coupling, least, most)), highest = Math.Max(WithSd(least), WithSd(most));
        double centre = _fit.Means[group] - coupling * _fit.Sd + usual;
        return new ConfidenceInterval(
            IntervalMethod.Classic,
            options,
            Math.Exp(centre - double.Hypot(ofMean, usual - lowest)),
            Math.Exp(centre + double.Hypot(ofMean, highest - usual)));

        double WithSd(double sd) => coupling * sd + sd * sd / 2;

        double SdAt(double probability) =>
            _unbiasedSd * Math.Sqrt(_degrees / IncompleteGamma.ChiSquareQuantile(probability, _degrees));
    }

    /// <summary>The variance of a group's mean if σ were known, over σ².</summary>
    private double Own(int group) => 1 / _fit.Informations[group].MeanMean;

    /// <summary>How a group's mean moves with σ.</summary>
    private double Coupling(int group) => -_fit.Informations[group].MeanSd / _fit.Informations[group].MeanMean;

    private double Error(double own, double coupling) => Math.Sqrt(own + coupling * coupling * _sdVariance);
}
