namespace UnCensor.Data;

/// <summary>
/// A file or an option that cannot be used. The message names the cause and the place, and is meant for the user.
/// </summary>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>Any failure in words for the user, who has no use for a stack trace.</summary>
    public static string Explain(Exception failure) => failure switch
    {
        InputException => failure.Message,
        OutOfMemoryException =>
            "There is not enough memory for this input. Split it into several files, or allow the program more memory.",
        IOException or UnauthorizedAccessException => $"Reading or writing failed: {failure.Message}",
        _ => "This is a fault in UnCensor, worth reporting with the file that caused it. "
            + $"{failure.GetType().Name}: {failure.Message}",
    };

    /// <summary>Names for a message, cut short when there are many.</summary>
    public static string List(IEnumerable<string> names, int most = 12)
    {
        string[] all = [.. names];
        return string.Join(", ", all.Take(most).Select(Quote))
            + (all.Length > most ? $" and {all.Length - most} more" : "");
    }

    public static string Quote(string text) => $"\"{(text.Length > 60 ? text[..57] + "..." : text)}\"";
}
