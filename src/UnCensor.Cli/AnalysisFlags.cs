using System.CommandLine;
using UnCensor.Data;
using UnCensor.Estimators;
using UnCensor.Reports.Runs;

namespace UnCensor.Cli;

/// <summary>The options that say how the series are analysed.</summary>
internal sealed class AnalysisFlags
{
    private const string AllMethods = "all";

    private static readonly string[] MethodNames = ["auto", AllMethods, .. Estimator.Named.Select(estimator => estimator.Name)];

    private readonly Option<string> _method = Flag.Among(
        "--method",
        MethodNames,
        $"{string.Join(", ", MethodNames)}. Default auto: the fill-in mean, with limits that hold on real data.",
        "NAME");
    private readonly Option<bool> _log = Flag.Switch("--log", "Use the lognormal model.");
    private readonly Option<bool> _normal = Flag.Switch("--normal", "Use the normal model, as a named method does by default.");
    private readonly Option<string> _interval = Flag.Among<IntervalMethod>(
        "--interval", "empirical (the default under auto), calibrated, profile, classic, bootstrap, chebyshev or none.", "KIND");
    private readonly Option<string> _level = Flag.One("--level", "P", "The confidence level. Default 0.95.");
    private readonly Option<string> _side = Flag.Among<Side>("--side", "Default two; upper gives a UCL.");
    private readonly Option<string> _standard = Flag.One("--standard", "X", "Say whether the upper limit is below X.");
    private readonly Option<string> _simulations = Flag.One("--simulations", "N", $"Default {AnalysisOptions.DefaultSimulations}.");
    private readonly Option<string> _seed = Flag.One("--seed", "N", $"The seed of the simulations. Default {AnalysisOptions.DefaultSeed}.");
    private readonly Option<string> _arithmetic = Flag.Among<Arithmetic>("--arithmetic", "v4 repeats the numbers of UnCensor 4.0.");
    private readonly Option<string> _positions =
        Flag.Among<PlottingPositions>("--positions", "The normal scores: blom (the default) or van-der-waerden.", "NAME");
    private readonly Option<string> _fit = Flag.Among<GroupFit>("--fit", "Default exact; tiku is the closed form of the paper.");
    private readonly Option<bool> _debug = Flag.Switch("--debug", "Add the intermediate values.");
    private readonly Option<string> _gleitMean = Flag.One("--gleit-mean", "X", "Gleit's first guess of the mean.");
    private readonly Option<string> _gleitSd = Flag.One("--gleit-sd", "X", "Gleit's first guess of the SD.");
    private readonly Option<string> _gleitAccuracy = Flag.One("--gleit-accuracy", "X", "Gleit's accuracy, as a fraction of the SD.");
    private readonly Option<string> _gleitIterations = Flag.One("--gleit-iterations", "N", "Gleit's iteration limit.");

    public Option[] OfCompare => [_log, _normal, _fit, _level, _side, _simulations, _seed];

    public Option[] OfAdvise => [_log, _normal, _interval, _level, _side, _standard, _simulations, _seed, _arithmetic, _positions,
        _gleitMean, _gleitSd, _gleitAccuracy, _gleitIterations];

    public Option[] OfEstimate => [_method, .. OfAdvise, _debug];

    public AnalysisOptions Read(ParseResult call)
    {
        if (call.GetValue(_log) && call.GetValue(_normal))
        {
            throw new InputException("--log and --normal exclude each other.");
        }

        AnalysisOptions usual = new();
        return new AnalysisOptions
        {
            Estimator = Estimator.Named.FirstOrDefault(estimator =>
                estimator.Name.Equals(call.GetValue(_method), StringComparison.OrdinalIgnoreCase)),
            Model = call.GetValue(_log) ? Model.Lognormal : call.GetValue(_normal) ? Model.Normal : null,
            Arithmetic = call.Choice<Arithmetic>(_arithmetic) ?? usual.Arithmetic,
            Positions = call.Choice<PlottingPositions>(_positions) ?? usual.Positions,
            Interval = call.Choice<IntervalMethod>(_interval),
            Level = call.Read(_level, Spellings.Level) ?? usual.Level,
            Side = call.Choice<Side>(_side) ?? usual.Side,
            Simulations = call.Read(_simulations, Spellings.Simulations) ?? usual.Simulations,
            Seed = call.Read(_seed, Spellings.Seed) ?? usual.Seed,
            GroupFit = call.Choice<GroupFit>(_fit) ?? usual.GroupFit,
            Debug = call.GetValue(_debug),
            Gleit = new GleitOptions
            {
                MeanSeed = call.Read(_gleitMean, Spellings.Number),
                SdSeed = call.Read(_gleitSd, Spellings.Positive),
                Accuracy = call.Read(_gleitAccuracy, Spellings.GleitAccuracy) ?? usual.Gleit.Accuracy,
                MaxIterations = call.Read(_gleitIterations, Spellings.GleitIterations) ?? usual.Gleit.MaxIterations,
            },
        };
    }

    public Request Complete(Request request, ParseResult call)
    {
        double? standard = call.Read(_standard, Spellings.Number);
        return standard is not null && (request.Options.Side == Side.Lower || request.Options.Interval == IntervalMethod.None)
            ? throw new InputException("--standard needs an upper limit, which --side lower and --interval none do not give.")
            : request with
            {
                Standard = standard,
                AllMethods = AllMethods.Equals(call.GetValue(_method), StringComparison.OrdinalIgnoreCase)
            };
    }
}
