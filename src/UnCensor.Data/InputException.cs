namespace UnCensor.Data;

/// <summary>A file or an option that cannot be used. The message names the cause and the place, and is meant for the user.</summary>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>Names for a message, cut short when there are many.</summary>
    public static string List(IEnumerable<string> names, int most = 12)
    {
        string[] all = [.. names];
        return string.Join(", ", all.Take(most).Select(Quote)) + (all.Length > most ? $" and {all.Length - most} more" : "");
    }

    public static string Quote(string text) => $"\"{(text.Length > 60 ? text[..57] + "..." : text)}\"";
}
