using UnCensor.App.Requests;
using UnCensor.App.Wording;
using UnCensor.Ranks;

namespace UnCensor.App.Commands;

/// <summary>The options of compare alone.</summary>
internal sealed record CompareChoices
{
    private const string Likelihood = "likelihood";

    public static OptionEntry TestOption { get; } = new OptionEntry(
        "--test",
        "Test",
        "likelihood compares means under a model. "
            + "The others compare ranks, need no model and take \">\" results; peto is the usual one.")
    { Placeholder = "NAME" }
        .Among([Likelihood, .. Enum.GetValues<RankTestKind>().Select(Names.Of)])
        .Text(
            request => Names.Of(request.Own<CompareChoices>().RankTest) ?? Likelihood,
            (request, name) => request.WithOwn<CompareChoices>(own => own with { RankTest = RankTestNamed(name) }),
            usual: Likelihood);

    public static OptionEntry SideOption { get; } = OptionTable.Side with
    {
        Help = "For a rank test, upper asks only whether the others lie above the reference. Otherwise, which limits to give.",
    };

    public static OptionEntry EachOption { get; } = new OptionEntry(
        "--each", "Every analyte", "Compare the groups of every analyte, with a line for each.")
        .Switch(
            request => request.Own<CompareChoices>().ComparesEach,
            (request, value) => request.WithOwn<CompareChoices>(own => own with { ComparesEach = value }));

    public static OptionEntry FitOption { get; } = new OptionEntry(
        "--fit", "Fit", "tiku is the paper's approximation, for one limit.")
        .Choice(
            GroupFit.Exact,
            request => request.Analysis.GroupFit,
            (request, value) => request with { Analysis = request.Analysis with { GroupFit = value } });

    /// <summary>Null for the likelihood test.</summary>
    public RankTestKind? RankTest { get; init; }

    /// <summary>Whether every analyte's groups are compared, with a line for each.</summary>
    public bool ComparesEach { get; init; }

    private static RankTestKind? RankTestNamed(string? name) =>
        name == Likelihood ? null : Enum.GetValues<RankTestKind>().First(kind => Names.Of(kind) == name);
}
