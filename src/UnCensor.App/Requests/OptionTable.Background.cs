using UnCensor.App.Backgrounds;
using UnCensor.Background;
using UnCensor.Data;
using UnCensor.Distributions;
using UnCensor.Estimators;
using UnCensor.Outliers;

namespace UnCensor.App.Requests;

// Background limits and outliers.
public static partial class OptionTable
{
    private const string Nonparametric = "nonparametric";

    public static OptionEntry BackgroundModel { get; } = new OptionEntry(
        "--model", "Model", "The model. Without one, the limits are empirical.")
    { Unset = "auto" }
        .Among([.. Distribution.All.Select(family => family.Flag), Nonparametric])
        .Text(
            request => request.Background.IsNonparametric ? Nonparametric : Model.Read(request).SingleOrDefault(),
            (request, name) => Model.Write(request, name is null or Nonparametric ? [] : [name]) with
            {
                Background = request.Background with { IsNonparametric = name == Nonparametric },
            })
        .AsSwitches();

    public static OptionEntry BackgroundInterval { get; } = new OptionEntry(
        "--interval", "Kind", "The usual one is empirical, and calibrated under a model. classic is the textbook's.")
    { Placeholder = "KIND", Unset = "usual" }
        .Choice<IntervalMethod>(
            request => request.Analysis.Interval,
            (request, value) => request with { Analysis = request.Analysis with { Interval = value } },
            among: [IntervalMethod.Empirical, IntervalMethod.Calibrated, IntervalMethod.Classic]);

    public static OptionEntry BackgroundMethod { get; } = new OptionEntry(
        "--method", "Method", "How classic limits treat nondetects. ProUCL uses km; mle covers better.")
    { Placeholder = "NAME", Unset = "usual" }
        .Among([Estimator.MaximumLikelihood.Name, Estimator.KaplanMeier.Name])
        .Text(
            request => request.Analysis.Estimator?.Name,
            (request, name) => Method.Write(request, name is null ? [] : [name]));

    public static OptionEntry BackgroundSide { get; } = new OptionEntry(
        "--side", "Side", "The usual one is upper, but two for pH and lower for oxygen.")
    { Unset = "usual" }
        .Choice<Side>(request => request.Side, (request, value) => request with { Side = value });

    public static OptionEntry Coverage { get; } = new OptionEntry(
        "--coverage", "Coverage", "The share of background that lies below the percentile and the tolerance limit.")
    { Placeholder = "P", IsAlwaysSpelt = true }
        .Number(
            BackgroundOptions.UsualCoverage,
            text => Spellings.Between(text, 0.5, 0.9999),
            request => request.Background.Coverage,
            (request, value) => request with { Background = request.Background with { Coverage = value } });

    public static OptionEntry Future { get; } = new OptionEntry(
        "--future", "Future results", "How many future results the prediction limit must all lie above.")
    { Placeholder = "K" }
        .Whole(
            1,
            text => Spellings.Whole(text, 1, BackgroundOptions.MostFuture),
            request => request.Background.Future,
            (request, value) => request with { Background = request.Background with { Future = value } });

    public static OptionEntry Root { get; } = new OptionEntry(
        "--root", "Root", "For classic gamma limits: 3 is Wilson and Hilferty's, and 4 is Hawkins and Wixley's.")
        .Among(["3", "4"])
        .Whole(
            3,
            text => Spellings.Whole(text),
            request => request.Background.Root,
            (request, value) => request with { Background = request.Background with { Root = value } });

    public static OptionEntry Reference { get; } = new OptionEntry(
        "--reference", "Reference group", "The group that the others are held against, such as the background well.")
    { Placeholder = "GROUP" }
        .Text(request => request.Reference, (request, value) => request with { Reference = value });

    public static OptionEntry References { get; } = new OptionEntry(
        "--reference", "Reference groups", "The background group that the others are held against. Repeat it to pool several.")
    { Placeholder = "GROUP" }
        .Texts(request => request.References, (request, names) => request with { References = names });

    public static OptionEntry Against { get; } = new OptionEntry(
        "--against", "Held against", "The reference's limit that the other groups' results are held against.")
        .Choice(LimitKind.Utl, request => request.Against, (request, value) => request with { Against = value });

    public static OptionEntry MostOutliers { get; } = new OptionEntry(
        "--most",
        "Most outliers",
        "How many outliers to look for, up to 10. By default 3 or more, and all of a distant group.")
    { Placeholder = "R" }
        .Optional(
            text => Spellings.Whole(text, 1, OutlierTest.MostSuspects),
            most => Figures.Count(most),
            request => request.MostOutliers,
            (request, value) => request with { MostOutliers = value });
}
