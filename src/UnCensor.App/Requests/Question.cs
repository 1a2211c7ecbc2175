namespace UnCensor.App.Requests;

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

/// <summary>A command's item in the menus, which asks for its options in a form.</summary>
/// <param name="Label">An underscore stands before its key.</param>
/// <param name="Verb">The command.</param>
/// <param name="Help">For F1, on the item and on its result.</param>
/// <param name="Grouping">What it needs of the sites.</param>
/// <param name="Options">The fields of the form.</param>
internal sealed record Question(string Label, Verb Verb, HelpTopic Help, Grouping Grouping, params OptionEntry[] Options)
{
    public static IEnumerable<Question> All => Verb.All.SelectMany(verb => verb.Questions());

    public string Title => Label.Replace("_", "", StringComparison.Ordinal);

    /// <summary>Whether every series is offered, beside the current one.</summary>
    public bool MayTakeAll { get; init; } = true;

    public bool PrefersAll { get; init; } = true;

    /// <summary>Gives the form its first values.</summary>
    public Func<Request, Request> Preset { get; init; } = request => request;

    /// <summary>What a request needs in order to run on every series.</summary>
    public Func<Request, Request> ForAllSeries { get; init; } = request => request;

    /// <summary>Tells apart the requests of a command that has several items.</summary>
    public Func<Request, bool> Asks { get; init; } = _ => true;
}
