using System.Text.Json;

namespace UnCensor.App.Wording;

/// <summary>The names of the program and of its choices, as commands, JSON and reports spell them.</summary>
public static class Names
{
    public static string Version => typeof(Names).Assembly.GetName().Version!.ToString(3);

    /// <summary>"van-der-waerden" for VanDerWaerden.</summary>
    public static string Of<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(Enum.GetName(choice)!);

    public static string? Of<T>(T? choice)
        where T : struct, Enum => choice is { } given ? Of(given) : null;

    /// <summary>"95%" or "99.9%".</summary>
    public static string Level(double level) => Figures.Plain(100 * level) + "%";

    public static string Interval(double level, Side side) =>
        Level(level) + side switch { Side.Two => " interval", Side.Upper => " upper limit", _ => " lower limit" };
}
