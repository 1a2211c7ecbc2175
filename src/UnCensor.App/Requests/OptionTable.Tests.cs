using UnCensor.App.Common;
using UnCensor.Ranks;

namespace UnCensor.App.Requests;

// Comparisons of groups, and trends.
public static partial class OptionTable
{
    private const string Likelihood = "likelihood";

    public static OptionEntry Test { get; } = new OptionEntry(
        "--test",
        "Test",
        "likelihood compares means under a model. The others compare ranks, need no model and take \">\" results; "
            + "peto is the usual one.")
    { Placeholder = "NAME" }
        .Among([Likelihood, .. Enum.GetValues<RankTestKind>().Select(Names.Of)])
        .Text(
            request => Names.Of(request.RankTest) ?? Likelihood,
            (request, name) => request with
            {
                RankTest = Enum.GetValues<RankTestKind>().Cast<RankTestKind?>()
                    .FirstOrDefault(kind => Names.Of(kind) == name),
            },
            usual: Likelihood);

    public static OptionEntry TestSide { get; } = new OptionEntry(
        "--side",
        "Side",
        "For a rank test, upper asks only whether the others lie above the reference. Otherwise, which limits to give.")
    { Unset = "auto" }
        .Choice<Side>(request => request.Side, (request, value) => request with { Side = value });

    public static OptionEntry Each { get; } = new OptionEntry(
        "--each", "Every analyte", "Compare the groups of every analyte, with a line for each.")
        .Switch(request => request.ComparesEach, (request, value) => request with { ComparesEach = value });

    public static OptionEntry Season { get; } = new OptionEntry(
        "--season", "Seasons", "month, quarter or a column: compare only the results of one season.")
    { Placeholder = "SEASON" }
        .Text(request => request.Season, (request, value) => request with { Season = value });
}
