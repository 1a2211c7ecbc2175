using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>What a code says of a result.</summary>
/// <param name="Limit">The names of the limit column that the code points to.</param>
/// <param name="IsSign">The code is a "less than", so the value beside it is the limit.</param>
internal readonly record struct Meaning(Mark Mark, string? Limit = null, bool IsSign = false)
{
    /// <summary>The analyte was found, but below the level at which it can be measured.</summary>
    public bool IsUnquantified { get => field || Mark == Mark.Trace; init; }
}

/// <summary>The codes of one column of one format.</summary>
/// <param name="separators">What stands between several codes in one cell.</param>
internal sealed class CodeList(string separators = "")
{
    private const string CommonQualifiers = "BDEHJNRU*+-/ ";
    private const int MostLetters = 5;

    private readonly Dictionary<string, Meaning> _meanings = new(Text.Comparer);

    /// <summary>What any other code means.</summary>
    public Func<string, Mark> Otherwise { get; init; } = _ => Mark.Unknown;

    public bool IgnoresOthers { get; private init; }

    /// <summary>For a column in which only the codes listed matter.</summary>
    public static CodeList Only(Mark mark, string codes, string separators = "") =>
        new CodeList(separators) { Otherwise = _ => Mark.Detect, IgnoresOthers = true }.With(mark, codes);

    /// <summary>For qualifiers that each laboratory defines for itself, beside a column that settles detection.</summary>
    public static CodeList OfLaboratories() =>
        new(",;") { Otherwise = code => Marks.Of(code) is not Mark.Unknown and var known ? known : OfLetters(code) };

    /// <param name="mark">What they mean.</param>
    /// <param name="codes">Between bars or, if there are none, between spaces.</param>
    /// <param name="limit">The names of the limit column that they point to.</param>
    public CodeList With(Mark mark, string codes, string? limit = null)
    {
        foreach (string code in codes.Split(codes.Contains('|', StringComparison.Ordinal) ? '|' : ' '))
        {
            _meanings[code] = new Meaning(mark, limit);
        }

        return this;
    }

    /// <summary>For codes that read as a nondetect unless an interval is asked for.</summary>
    public CodeList WithUnquantified(string code, string? limit = null)
    {
        _meanings[code] = new Meaning(Mark.Nondetect, limit) { IsUnquantified = true };
        return this;
    }

    public CodeList WithSigns()
    {
        _meanings["<"] = _meanings["<="] = new Meaning(Mark.Nondetect, IsSign: true);
        return With(Mark.Above, "> >=").With(Mark.Detect, "=");
    }

    /// <summary>Of several codes, the gravest counts.</summary>
    public Meaning Read(string text)
    {
        string[] codes = separators.Length == 0 || _meanings.ContainsKey(text)
            ? [text]
            : text.Split([.. separators], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return codes.Select(ReadOne).DefaultIfEmpty().MaxBy(meaning => meaning.Mark);
    }

    // In JR or BU each letter keeps its own meaning. RE and DUP may be words, so there the R and the U settle nothing.
    private static Mark OfLetters(string code)
    {
        bool rejects = code.Contains('R', StringComparison.Ordinal);
        if (code.Any(char.IsLower) || code.Length > MostLetters || !(rejects || code.Contains('U', StringComparison.Ordinal)))
        {
            return Mark.Detect;
        }

        if (code is "RE" || !code.All(CommonQualifiers.Contains))
        {
            return Mark.Unknown;
        }

        return rejects ? Mark.Failed : Mark.Nondetect;
    }

    // Some exports spell a code out, as in "[U - Not detected]".
    private Meaning ReadOne(string code) =>
        _meanings.TryGetValue(code, out Meaning meaning)
            || _meanings.TryGetValue(code.Trim('[', ']').Split(" - ")[0], out meaning)
            ? meaning
            : new Meaning(Marks.IsBlank(code) ? Mark.Detect : Otherwise(code));
}
