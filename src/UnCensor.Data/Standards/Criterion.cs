using System.Text.RegularExpressions;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Standards;

/// <summary>What a standard allows: values up to a maximum, down to a minimum, or within both. The ends are inside.</summary>
public sealed partial record Criterion(double? Minimum, double? Maximum)
{
    /// <summary>Written as a number alone, which is taken for a maximum though it does not say so.</summary>
    public bool IsBare { get; private init; }

    /// <summary>The maximum or, without one, the minimum.</summary>
    public double Level => Maximum ?? Minimum!.Value;

    public static Criterion Bare(double maximum) => new(null, maximum) { IsBare = true };

    /// <summary>Reads "15", "&lt;=15", "&gt;=5" or "6.5..8.5", and the other ways in which people write them.</summary>
    /// <exception cref="InputException">The text is none of these.</exception>
    public static Criterion Parse(string text) => TryParse(text) ?? throw new InputException(
        $"{InputException.Quote(text)} is not a number, a minimum such as >=5, or a range such as 6.5..8.5.");

    /// <exception cref="InputException">A number is ambiguous, or a range runs backwards.</exception>
    internal static Criterion? TryParse(string text)
    {
        text = Text.Tidy(text);
        if (IsNumber(text))
        {
            return Bare(Spellings.Number(text));
        }

        Match bound = Bound().Match(text);
        if (bound.Success && IsNumber(bound.Groups["number"].Value))
        {
            double number = Spellings.Number(bound.Groups["number"].Value);
            return bound.Groups["minimum"].Success ? new(number, null) : new(null, number);
        }

        // A hyphen may also be a sign, or belong to an exponent, so each one is tried.
        foreach (Match dash in RangeMark().Matches(text))
        {
            string from = text[..dash.Index].Trim();
            string to = text[(dash.Index + dash.Length)..].Trim();
            if (IsNumber(from) && IsNumber(to))
            {
                return Range(Spellings.Number(from), Spellings.Number(to));
            }
        }

        return null;
    }

    /// <exception cref="InputException">The minimum is not below the maximum.</exception>
    internal static Criterion Range(double minimum, double maximum) => minimum < maximum
        ? new(minimum, maximum)
        : throw new InputException(
            $"A range runs from its minimum to its maximum, and {Figures.Plain(minimum)} "
                + $"is not below {Figures.Plain(maximum)}.");

    /// <summary>As a table shows it.</summary>
    public string Show() => Write(Figures.Plain, maximumMark: "");

    /// <summary>As <see cref="Parse"/> reads it.</summary>
    public override string ToString() => Write(Figures.Exact, maximumMark: IsBare ? "" : "<=");

    /// <param name="shift">The power of ten that leads to another unit.</param>
    internal Criterion Scaled(int shift) => this with
    {
        Minimum = Minimum is { } minimum ? Units.Scale(minimum, shift) : null,
        Maximum = Maximum is { } maximum ? Units.Scale(maximum, shift) : null,
    };

    private static bool IsNumber(string text) => text.Length > 0 && Numeral.Parse(text) is not null;

    [GeneratedRegex(
        @"^(?:(?<minimum>>=?|=>|≥|min(?:imum|\.)?|at least|not less than)|<=?|=<|≤|max(?:imum|\.)?|at most) ?(?<number>.+)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Bound();

    [GeneratedRegex(@"\.\.\.?|[-–—…]| to ")]
    private static partial Regex RangeMark();

    private string Write(Func<double, string> number, string maximumMark) => (Minimum, Maximum) switch
    {
        ({ } minimum, { } maximum) => $"{number(minimum)}..{number(maximum)}",
        ({ } minimum, null) => $">={number(minimum)}",
        _ => maximumMark + number(Maximum!.Value),
    };
}
