using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Dates;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Weighing;

/// <summary>What a column's name and texts suggest, before it is held against any other.</summary>
internal static partial class ColumnHints
{
    private static readonly string[] FieldParameters =
    [
        "ph", "temp", "temperature", "temperatur", "temperatura", "conductivity", "conductance", "cond", "ec", "sc", "do",
        "oxygen", "turbidity", "turb", "salinity", "orp", "redox", "eh", "tss", "tds", "toc", "doc", "bod", "cod",
        "alkalinity", "hardness", "coli", "ecoli", "coliform", "coliforms", "enterococci", "chlorophyll", "secchi",
        "color", "colour", "flow", "discharge", "turbidez", "turbiedad", "turbidite", "trubung", "conductividad",
        "condutividade", "conductivite", "leitfahigkeit", "salinidad", "salinidade", "coliformes", "dbo", "dqo",
    ];

    private static readonly string[] SampleAttributes =
    [
        "volume", "vol", "aliquot", "zone", "catchment", "period", "periodo", "periode", "factor", "longitud", "latitud",
        "timestamp", "duration", "distance", "rep", "visit", "hour", "julian", "doy", "fid", "objectid",
        "svol", "yrmonth", "geocode", "coordenadas", "coordinates", "coordinate", "dybde", "djup", "diepte",
    ];

    /// <summary>Those of one letter may as well name sites.</summary>
    private static readonly HashSet<string> Elements =
        Text.Words("Ag Al As Ba Be Bi Br Ca Ce Cl Co Cs La Li Mg Mo Na Rb Sb Se Si Sn Sr Th Ti Tl Zr");

    /// <summary>Such as "Result" or "Messwert", but not "Lead Result".</summary>
    public static bool IsNamedForResults(Column column) => column.Name is { Role: ColumnRole.Value, Stem: "" };

    public static bool IsNamedForASubstance(Column column) =>
        IsSubstance(column.Name.WithoutUnit) || column.Name.HasAny(FieldParameters)
        || column.Title.Contains("pH", StringComparison.Ordinal);

    public static bool IsNamedAsMeasured(Column column) =>
        column.Name.Unit is not null || column.Name.Role == ColumnRole.Value || IsNamedForASubstance(column);

    public static bool IsNamedForAnAttribute(Column column) =>
        column.Name.HasAny(SampleAttributes) || column.Name.IdentifiesSite;

    public static bool HoldsSubstances(Column column) =>
        column is { HoldsText: true, Values.Count: > 0 } && 3 * column.Values.Count(IsSubstance) >= column.Values.Count;

    public static bool HoldsDates(Column column) => column.Mostly(DateText.IsDate);

    public static bool LabelsSamples(Column column) => column.Values.Count > 1 && !HoldsDates(column)
        && (column.Name.IdentifiesSite || (column.Name.Has("sample") && column.Name.Stem is "" or "id")
            || HoldsLabels(column));

    /// <summary>A few prefixes with numbers after them, as in MW-1 and MW-2.</summary>
    public static bool HoldsLabels(Column column) =>
        column.Mostly(text => Label().IsMatch(text) && !IsSubstance(text))
        && 2 * column.Values.Select(text => Label().Match(text).Groups[1].Value).Distinct().Count() <= column.Values.Count;

    public static bool IsSubstance(string text) =>
        Vocabulary.IsAnalyte(text) || Elements.Contains(text) || NuclideOrCongener().IsMatch(text)
            || (text.Length < 80 && OrganicCompound().IsMatch(Text.Fold(text)));

    [GeneratedRegex(
        @"perfluor|(?:di|tri|tetra|penta|hexa)(?:chlor|clor|brom)|benzo ?[(\[]|phthalat|phenol\b|benzene\b|aroclor"
            + @"|(?:thrin|conazole|azine|sulfan|[a-z]uron|chlor)$|^(?:[op2-4],[p4]'?-)?dd[det]$")]
    private static partial Regex OrganicCompound();

    [GeneratedRegex(@"^(\p{L}+)[-_ .]?[0-9]")]
    private static partial Regex Label();

    [GeneratedRegex(
        "^(?:(?:[0-9]{2,3}m?-?(?:Am|Co|Cs|Pb|Po|Pu|Ra|Rn|Ru|Sr|Tc|Th))"
            + "|(?:Am|Co|Cs|Pb|Po|Pu|Ra|Rn|Ru|Sr|Tc|Th|PCB|BDE|PBDE)[-_ ]?[0-9]{2,3})$")]
    private static partial Regex NuclideOrCongener();
}
