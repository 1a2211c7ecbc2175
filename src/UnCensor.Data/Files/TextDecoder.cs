using System.Buffers;
using System.Text;
using System.Text.Unicode;
using UnCensor.Data.Doubts;

namespace UnCensor.Data.Files;

/// <param name="Doubt">Null unless the text looks garbled.</param>
internal sealed record DecodedText(ReadOnlyMemory<byte> Utf8, string EncodingName, Doubt? Doubt);

/// <summary>Turns the bytes of any text file into UTF-8 whose lines end in LF or CRLF.</summary>
internal static class TextDecoder
{
    private const byte DosEndOfFile = 0x1A;
    private const int SniffedBytes = 8192;

    public static DecodedText Decode(byte[] bytes, string? named)
    {
        (Encoding? encoding, int markLength, string name) = Detect(bytes, named, out Doubt? doubt);
        ReadOnlyMemory<byte> text = encoding is null
            ? bytes.AsMemory(markLength)
            : Encoding.Convert(encoding, Encoding.UTF8, bytes, markLength, bytes.Length - markLength);

        // DOS editors padded the last block after the end mark.
        text = text.TrimEnd([DosEndOfFile, (byte)'\r', (byte)'\n', (byte)' ']);
        if (text.Span.IndexOf((byte)0) is >= 0 and int nul)
        {
            int endMark = text.Span[..nul].IndexOf(DosEndOfFile);
            text = endMark > 0 && !text.Span[endMark..].ContainsAnyExcept(DosEndOfFile, (byte)0)
                ? text[..endMark]
                : throw NotText();
        }

        ReadOnlySpan<byte> start = text.Span[..Math.Min(text.Length, SniffedBytes)];
        if (start.StartsWith("%PDF"u8))
        {
            throw NotText();
        }

        bool hasBareReturn = text.Span.Contains((byte)'\r') && text.Span.Count((byte)'\r') != text.Span.Count("\r\n"u8);
        return new DecodedText(hasBareReturn ? WithLineFeeds(text.Span) : text, name, doubt);
    }

    private static InputException NotText() =>
        new("This is neither text nor an Excel workbook. Save the results as CSV, .xlsx or .xls.");

    private static (Encoding? Encoding, int MarkLength, string Name) Detect(byte[] bytes, string? named, out Doubt? doubt)
    {
        doubt = null;
        switch (bytes)
        {
            case [0xEF, 0xBB, 0xBF, ..]:
                return (Utf8.IsValid(bytes) ? null : Encoding.UTF8, 3, "UTF-8");
            case [0xFF, 0xFE, 0, 0, ..]:
                return (Encoding.UTF32, 4, "UTF-32");
            case [0xFF, 0xFE, ..]:
                return (Encoding.Unicode, 2, "UTF-16");
            case [0xFE, 0xFF, ..]:
                return (Encoding.BigEndianUnicode, 2, "UTF-16");
        }

        if (named is not null)
        {
            return (Named(named), 0, named);
        }

        // Without a mark, UTF-16 shows in the zero that is half of every Latin character.
        int pairs = Math.Min(bytes.Length, SniffedBytes) / 2, even = 0, odd = 0;
        for (int i = 0; i < pairs; i++)
        {
            even += bytes[2 * i] == 0 ? 1 : 0;
            odd += bytes[2 * i + 1] == 0 ? 1 : 0;
        }

        if (Math.Abs(odd - even) > pairs / 2)
        {
            return (odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode, 0, "UTF-16");
        }

        if (Utf8.IsValid(bytes))
        {
            return (null, 0, "UTF-8");
        }

        if (Markup.DeclaredEncoding(bytes) is { } declared)
        {
            return (Named(declared), 0, declared);
        }

        if (IsMostlyUtf8(bytes))
        {
            return (Encoding.UTF8, 0, "UTF-8 with some damaged characters");
        }

        var guess = CodePageGuess.Of(bytes);
        if (guess is { IsSettled: false })
        {
            doubt = new Doubt(
                DoubtKind.Encoding,
                null,
                $"The text was read as {CodePageGuess.Western}, in which some of its words look garbled.",
                new Remedy("To read it in the likeliest other encoding", new Setting("--encoding", guess.Name)));
        }

        string name = guess is { IsSettled: true } ? guess.Name : CodePageGuess.Western;
        return (Named(name), 0, $"{name} (a guess; {ReadingHints.OtherEncoding})");
    }

    // Text in a code page almost never forms a valid multi-byte sequence by chance.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int balance = 0;
        while (bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and int next)
        {
            balance += Rune.DecodeFromUtf8(bytes[next..], out _, out int length) == OperationStatus.Done ? 1 : -1;
            bytes = bytes[(next + length)..];
        }

        return balance >= 0;
    }

    private static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name, out int codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"There is no encoding {InputException.Quote(name)}. Give a name such as utf-8 or windows-1250, "
                    + "or a code page such as 437.",
                failure);
        }
    }

    // A file that passed through two systems ends its lines in CR CR LF, which is still one line end.
    private static ReadOnlyMemory<byte> WithLineFeeds(ReadOnlySpan<byte> text)
    {
        byte[] copy = new byte[text.Length];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i..] is not ([(byte)'\r', (byte)'\n', ..] or [(byte)'\r', (byte)'\r', (byte)'\n', ..]))
            {
                copy[length++] = text[i] == '\r' ? (byte)'\n' : text[i];
            }
        }

        return copy.AsMemory(0, length);
    }
}
