using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Selection;

namespace UnCensor.Data.Evidence;

/// <summary>What a series' name and unit show of the values that it can really take.</summary>
internal static partial class Quantities
{
    public static bool MayBeConcentration(Draft draft) => draft.Unit.Name is not { } unit
        || !(Units.IsUnit(unit) || Units.IsLength(unit)) || Units.IsConcentration(unit);

    public static bool MayBeNegative(Draft draft, string? analyte) => Signed().IsMatch(NameOf(draft, analyte));

    /// <summary>Carbonate is zero below pH 8.3, and a dry day has no rain: no limit is hidden there.</summary>
    public static bool MayBeZero(Draft draft, string? analyte) => OftenZero().IsMatch(NameOf(draft, analyte));

    private static string NameOf(Draft draft, string? analyte) =>
        Text.Fold(analyte ?? draft.Result.Values.Title).Replace('_', ' ');

    [GeneratedRegex(@"\b(?:redox|orp\b|eh\b|temp|delta|d(?:2h|13c|15n|18o|34s)|elev|altitud|langelier|balance|anomal)|δ")]
    private static partial Regex Signed();

    [GeneratedRegex(
        @"\b(?:co3|oh|carbonates?|carbonatos?|hydroxide|noncarbonate|nonco3|alk\W*p|acidity|salinity|flow|discharge|caudal"
            + @"|rain|rainfall|precip|precipitation|ppt|snow|ice|wind|cloud|depth|tide|count|cover|gravel|sand|silt|clay)\b"
            + "|phenolphthalein")]
    private static partial Regex OftenZero();
}
