namespace UnCensor.Data.Standards;

/// <summary>A regulatory standard for one analyte.</summary>
/// <param name="Analyte">As the data name it, with or without its fraction.</param>
/// <param name="Value">In <paramref name="Unit"/>.</param>
/// <param name="Unit">Null for the series' own.</param>
public sealed record Standard(string Analyte, double Value, string? Unit = null)
{
    public string Amount => Figures.Exact(Value) + (Unit is null ? "" : $" {Unit}");

    /// <summary>Reads ANALYTE=VALUE, with or without a unit after it.</summary>
    public static Standard Parse(string text) => text.LastIndexOf('=') is > 0 and int equals
        ? Of(text[..equals].Trim(), text[(equals + 1)..])
        : throw new InputException(
            $"A standard reads ANALYTE=VALUE, such as 'Lead=15 ug/L', and {InputException.Quote(text)} does not.");

    /// <param name="analyte">Its name.</param>
    /// <param name="amount">Such as "15" or "15 ug/L".</param>
    /// <param name="unit">For an amount that has none.</param>
    public static Standard Of(string analyte, string amount, string? unit = null)
    {
        string[] parts = amount.Trim().Split(' ', 2, StringSplitOptions.TrimEntries);
        return parts is [var number, [var first, ..] own] && !char.IsDigit(first)
            ? new(analyte, Spellings.Number(number), own)
            : new(analyte, Spellings.Number(amount), string.IsNullOrEmpty(unit) ? null : unit);
    }

    public override string ToString() => $"{Analyte}={Amount}";
}
