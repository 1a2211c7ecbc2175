using System.Text.RegularExpressions;
using UnCensor.Data.Building;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Evidence;

/// <summary>What a series' name and unit show of the values that it can really take.</summary>
internal static partial class Quantities
{
    private const double HighestPh = 14;

    /// <summary>In mg/L. Water under a bloom of algae comes near it, and a percentage of saturation goes beyond.</summary>
    private const double MostOxygen = 30;

    /// <summary>The most that a pH or dissolved oxygen can be, if the series' highest value is more.</summary>
    public static double? CeilingPassed(SeriesDraft draft, string? analyte, double highest)
    {
        if (highest <= HighestPh || !AnalyteKinds.OftenHasMinimum(analyte ?? draft.Result.Values.Title))
        {
            return null;
        }

        // "Alkalinity to pH 4.5" and "COD as O2" are other quantities.
        string name = Units.Split(analyte ?? draft.Result.Values.Title).Name;
        if (!AnalyteKinds.OftenHasMinimum(name) || !PlainPhOrOxygen().IsMatch(Text.Fold(name)))
        {
            return null;
        }

        string unit = Units.Key(draft.Unit.Name ?? "");
        if (AnalyteKinds.IsPh(name))
        {
            return unit is "mv" || Units.IsConcentration(unit) ? null : HighestPh;
        }

        return unit is "mg/l" && highest > MostOxygen ? MostOxygen : null;
    }

    public static bool MayBeConcentration(SeriesDraft draft) => draft.Unit.Name is not { } unit
        || !(Units.IsUnit(unit) || Units.IsLength(unit)) || Units.IsConcentration(unit);

    public static bool MayBeNegative(SeriesDraft draft, string? analyte) => Signed().IsMatch(NameOf(draft, analyte));

    /// <summary>Carbonate is zero below pH 8.3, and a dry day has no rain: no limit is hidden there.</summary>
    public static bool MayBeZero(SeriesDraft draft, string? analyte) => OftenZero().IsMatch(NameOf(draft, analyte));

    private static string NameOf(SeriesDraft draft, string? analyte) =>
        Text.Fold(analyte ?? draft.Result.Values.Title).Replace('_', ' ');

    [GeneratedRegex(
        @"^(?:(?:ph|[olrh]?do|o2|oxygene?|oxigeno|ossigeno|sauerstoff|zuurstof|diss|dissolved|dissous|disuelto|field|lab|water|units?)[\W_]*)+$")]
    private static partial Regex PlainPhOrOxygen();

    [GeneratedRegex(@"\b(?:redox|orp\b|eh\b|temp|delta|d(?:2h|13c|15n|18o|34s)|elev|altitud|langelier|balance|anomal)|δ")]
    private static partial Regex Signed();

    [GeneratedRegex(
        @"\b(?:co3|oh|carbonates?|carbonatos?|hydroxide|noncarbonate|nonco3|alk\W*p|acidity|salinity|flow|discharge|caudal"
            + @"|rain|rainfall|precip|precipitation|ppt|snow|ice|wind|cloud|depth|tide|count|cover|gravel|sand|silt|clay)\b"
            + "|phenolphthalein")]
    private static partial Regex OftenZero();
}
