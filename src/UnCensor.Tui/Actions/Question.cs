using UnCensor.App.Backgrounds;
using UnCensor.App.Common;
using UnCensor.App.Comparing;
using UnCensor.App.Outliers;
using UnCensor.App.Requests;
using UnCensor.App.Trends;
using UnCensor.App.Ucls;
using UnCensor.Ranks;

namespace UnCensor.Tui.Actions;

/// <summary>What a command needs of the column that names the wells or sites.</summary>
internal enum Grouping
{
    /// <summary>It takes the series as they are.</summary>
    None,

    /// <summary>It offers to take each site by itself.</summary>
    BySite,

    /// <summary>It needs groups only if one is made the reference.</summary>
    ForReference,

    Required,
}

/// <summary>A command of the Method menu that asks for its own options.</summary>
internal sealed record Question(string Title, Verb Verb, HelpTopic Help, Grouping Grouping, params OptionEntry[] Options)
{
    public static Question Compare => new(
        "Compare Groups", CompareCommand.Verb, HelpTopics.Compare, Grouping.Required, OptionTable.Scale, OptionTable.Fit)
    {
        PrefersAll = false,
    };

    public static Question Ranks => new(
        "Compare by Ranks",
        CompareCommand.Verb,
        HelpTopics.Ranks,
        Grouping.Required,
        OptionTable.Reference,
        OptionTable.TestSide,
        OptionTable.Test)
    {
        Preset = request => OptionTable.Test.Write(request, [Names.Of(RankTestKind.Peto)]),
    };

    public static Question Ucl => new("ProUCL Table", UclView.Verb, HelpTopics.Ucl, Grouping.None);

    public static Question Background => new(
        "Background Limits",
        BackgroundCommand.Verb,
        HelpTopics.Background,
        Grouping.ForReference,
        OptionTable.Reference, OptionTable.Against, OptionTable.Coverage, OptionTable.Future, OptionTable.BackgroundModel,
        OptionTable.BackgroundSide, OptionTable.BackgroundInterval, OptionTable.BackgroundMethod, OptionTable.Root);

    public static Question Outliers => new(
        "Outliers", OutlierView.Verb, HelpTopics.Outliers, Grouping.None, OptionTable.Scale, OptionTable.MostOutliers);

    public static Question Trend =>
        new("Trend", TrendCommand.Verb, HelpTopics.Trend, Grouping.BySite, OptionTable.Season, OptionTable.Scale);

    /// <summary>Whether every series is offered, beside the one in hand.</summary>
    public bool MayTakeAll { get; init; } = true;

    public bool PrefersAll { get; init; } = true;

    /// <summary>Gives the form its first values.</summary>
    public Func<Request, Request> Preset { get; init; } = request => request;
}
