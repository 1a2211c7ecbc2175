using System.Text;

namespace UnCensor.Data.Cells;

/// <summary>Removes the differences between texts that mean nothing.</summary>
internal static class Text
{
    private const string Accented = "àáâãäåçčèéêëěìíîïñòóôõöøřšùúûüůýžłßµμ";
    private const string Unaccented = "aaaaaacceeeeeiiiinoooooorsuuuuuyzlsuu";

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>Single plain spaces, none at the ends, no invisible characters and no full-width forms.</summary>
    public static string Tidy(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            return text;
        }

        StringBuilder tidy = new(text.Length);
        foreach (char written in text)
        {
            char letter = written is >= '！' and <= '～' ? (char)(written - '！' + '!') : written;
            if (!char.IsWhiteSpace(letter))
            {
                tidy.Append(letter is '\uFEFF' or '\u200B' or '\u200E' or '\u200F'
                    ? ""
                    : new ReadOnlySpan<char>(in letter));
            }
            else if (tidy.Length > 0 && tidy[^1] != ' ')
            {
                tidy.Append(' ');
            }
        }

        return tidy.ToString().TrimEnd();
    }

    /// <summary>Lower case without accents, for matching against a vocabulary.</summary>
    public static string Fold(string text) => string.Create(text.Length, text, static (folded, original) =>
    {
        for (int i = 0; i < folded.Length; i++)
        {
            char lower = char.ToLowerInvariant(original[i]);
            folded[i] = !char.IsAscii(lower) && Accented.IndexOf(lower, StringComparison.Ordinal) is >= 0 and int place
                ? Unaccented[place]
                : lower;
        }
    });

    /// <summary>The letters and digits alone, folded: the same for every way that a program mangles a name.</summary>
    public static string Skeleton(string text) => string.Concat(Fold(text).Where(char.IsLetterOrDigit));

    public static HashSet<string> Words(string spaced) => [.. spaced.Split(' ')];
}
