namespace UnCensor.App.Requests;

/// <summary>Writes the command that makes a request, however it was first made.</summary>
public static class CommandText
{
    public static string Of(Request request) => string.Join(' ', Words(request).Prepend("uncensor").Select(Quote));

    /// <summary>The arguments, before any quoting for a shell.</summary>
    public static string[] Words(Request request)
    {
        // A name that starts with a dash would be taken for a flag.
        string[] file = request.File switch { null => [], ['-', _, ..] => [$"./{request.File}"], _ => [request.File] };
        return [request.Verb.Name, .. file, .. Spelt(request).SelectMany(option => Words(option, request))];
    }

    /// <summary>The options that are worth writing down.</summary>
    public static IEnumerable<OptionEntry> Spelt(Request request) =>
        request.Verb.Options.Where(option => option.IsAlwaysSpelt || option.IsGiven(request));

    private static IEnumerable<string> Words(OptionEntry option, Request request) => option.Read(request).SelectMany(text => text switch
    {
        _ when option.Shape == OptionShape.Switches => [$"--{text}"],
        ['-', ..] => [$"{option.Flag}={text}"],
        _ => (string[])[option.Flag, text],
    });

    private static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./:=,+".Contains(letter, StringComparison.Ordinal)) ? word
        : OperatingSystem.IsWindows() ? $"\"{word.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";
}
