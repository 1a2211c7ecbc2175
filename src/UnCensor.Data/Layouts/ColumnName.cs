using System.Text.RegularExpressions;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Layouts;

internal enum ColumnRole { Other, Value, Analyte, Unit, LimitUnit, Flag, Limit, Basis, Descriptive }

/// <summary>What a column's name says about its purpose.</summary>
internal sealed partial class ColumnName
{
    private static readonly HashSet<string> RoleWords =
    [
        "sample", .. Vocabulary.Value, .. Vocabulary.Unit, .. Vocabulary.Flag,
        .. Vocabulary.PossibleFlag, .. Vocabulary.TrueIsNondetect,
        .. Vocabulary.TrueIsDetect, .. Vocabulary.Negation, .. Vocabulary.ReportingLimit, .. Vocabulary.DetectionLimit,
        .. Vocabulary.Limit, .. Vocabulary.Reporting, .. Vocabulary.Filler,
    ];

    private readonly string[] _words;

    /// <param name="others">
    /// The table's other names in lower case, by which "pbcen" is known for two words and "anthracen" for one.
    /// </param>
    public ColumnName(string text, IReadOnlySet<string>? others = null)
    {
        (WithoutUnit, Unit) = Units.Split(text);
        string name = EastAsianNames.InEnglish(WithoutUnit[..Math.Min(WithoutUnit.Length, 200)]);

        // A note such as "(half the RL for NDs)" explains a column, and does not say what it holds.
        Match note = Note().Match(name);
        string spaced = Text.Fold(CaseChange().Replace(name.Remove(note.Index, note.Length), " "));

        // USGS puts the remarks for p00608 in r00608.
        spaced = UsgsCode().IsMatch(spaced) ? (spaced[0] == 'r' ? "remark p" : "p") + spaced[1..]
            : GluedFlag().Match(spaced) is { Success: true } glued && others?.Contains(glued.Groups[1].Value) == true
            ? $"{glued.Groups[1].Value} {glued.Groups[2].Value}"
            : spaced.Replace("<", " < ", StringComparison.Ordinal);
        spaced = spaced is "qccode" or "qctype" or "qaqccode" or "qaqctype" ? spaced.Insert(spaced.Length - 4, " ") : spaced;
        _words = [.. Word().Matches(spaced).Select(match => match.Value)];
        if (_words is [_, .., "cd"]
            && _words[..^1].Any(word => Vocabulary.Flag.Contains(word) || Vocabulary.Analyte.Contains(word)))
        {
            _words[^1] = "code";
        }

        Role = FindRole();
        Stem = string.Concat(_words.Where(word => !RoleWords.Contains(word)));
        Stem += Stem.Length > 0 ? Text.Skeleton(note.Value) : "";
    }

    public string WithoutUnit { get; }

    public string? Unit { get; }

    public ColumnRole Role { get; }

    /// <summary>
    /// What the name is about, such as "lead" in both "Lead Result" and "D_Lead"; empty for a general name.
    /// </summary>
    public string Stem { get; }

    /// <summary>The stem of a result, whose name may itself be a role word: Nd is an element.</summary>
    public string ResultStem => Role == ColumnRole.Value || Stem.Length > 0 ? Stem : string.Concat(_words);

    /// <summary>What a true/false column of this name means by true; null if the name does not say.</summary>
    public bool? TrueIsNondetect => _words is ["d", _, ..] ? false
        : Has(Vocabulary.TrueIsNondetect) ? !Has(Vocabulary.Negation)
        : (Has(Vocabulary.TrueIsDetect) && !Has(Vocabulary.Limit)) || Has("above") ? Has(Vocabulary.Negation)
        : null;

    public bool MayBeFlag => Role is ColumnRole.Flag or ColumnRole.Limit
        || (Role is ColumnRole.Other or ColumnRole.Value && (TrueIsNondetect is not null || Has(Vocabulary.PossibleFlag)));

    public bool IsReportingLimit => Has(Vocabulary.ReportingLimit) || Has(Vocabulary.Reporting);

    /// <summary>A plain "Limit" may be the regulator's and not the laboratory's.</summary>
    public bool IsLaboratoryLimit => IsReportingLimit || Has(Vocabulary.DetectionLimit) || Has(Vocabulary.TrueIsDetect);

    public bool NamesFlag => Has(Vocabulary.Flag);

    public bool NamesUncertainty => HasAny("uncertainty", "unc", "error", "err", "unsicherheit", "incertitude");

    public bool NamesProse => Has(Vocabulary.Prose);

    public bool NamesSite => Has(Vocabulary.Site);

    /// <summary>"Well" and "Sampling Location ID", but not "Well Depth" or "Location Type".</summary>
    public bool IdentifiesSite =>
        NamesSite && _words.All(word => Vocabulary.Site.Contains(word) || Vocabulary.Identifier.Contains(word));

    /// <summary>True means that the result may be used.</summary>
    public bool NamesUsability => Has(Vocabulary.Usable);

    public bool NamesMedium => HasAny("media", "matrix", "matrixname", "activitymedianame");

    public bool Has(string word) => _words.Contains(word);

    public bool HasAny(params string[] words) => words.Any(Has);

    private bool Has(HashSet<string> vocabulary) => _words.Any(vocabulary.Contains);

    private ColumnRole FindRole()
    {
        bool isLimit = Has(Vocabulary.ReportingLimit) || Has(Vocabulary.DetectionLimit) || Has(Vocabulary.Limit)
            || (Has("level") && (Has("detection") || Has(Vocabulary.Reporting)));

        // "Sample" describes when it stands alone or with "ID", but "Sample Result" is a result.
        bool describes = _words.Any(word =>
            word != "sample" && (Vocabulary.Descriptive.Contains(word) || GluedDescriptive().IsMatch(word)))
            || _words is [_, .., "no"] or ["upper"]
            || (Has("upper") && (isLimit || Has(Vocabulary.Value) || HasAny("bound", "ci", "cl", "range")));
        return Has(Vocabulary.Analyte) && !Has("group") && !Has("type") && !Has(Vocabulary.Unit)
            && (!Has(Vocabulary.Value) || NamesAnalyteLast()) ? ColumnRole.Analyte
            : describes ? ColumnRole.Descriptive
            : Has(Vocabulary.Unit) ? (isLimit ? ColumnRole.LimitUnit : ColumnRole.Unit)
            : (Has(Vocabulary.Flag) && !Has("method")) || (Has("detection") && Has("condition")) ? ColumnRole.Flag
            : isLimit ? ColumnRole.Limit
            : (Has(Vocabulary.Basis) && !Has("subdivision")) || (Has("statistical") && Has("base")) ? ColumnRole.Basis
            : Has(Vocabulary.Value) ? ColumnRole.Value
            : Has("sample") || _words is ["no"] or ["x"] ? ColumnRole.Descriptive
            : ColumnRole.Other;
    }

    // "Result_Characteristic" names an analyte, and "Parameter Value" a result.
    private bool NamesAnalyteLast() =>
        Array.FindLastIndex(_words, Vocabulary.Analyte.Contains) > Array.FindLastIndex(_words, Vocabulary.Value.Contains);

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})")]
    private static partial Regex CaseChange();

    [GeneratedRegex(@"(?<=\S ?)[(\[](?:[^ ()\[\]]+ ){2,}[^()\[\]]+[)\]]")]
    private static partial Regex Note();

    [GeneratedRegex(@"[\p{L}0-9]+|<")]
    private static partial Regex Word();

    [GeneratedRegex("^[pr][0-9]{5}$")]
    private static partial Regex UsgsCode();

    [GeneratedRegex("^(.+?)(cens?|flag|qual|nd|mdl|dl|rl|lod|loq)$")]
    private static partial Regex GluedFlag();

    [GeneratedRegex(
        "^(?:site|lab|sample|samp|station|well|loc|state|object|record|proben?|f)(?:id|no|nr|num|nummer)$|^(?:coll|samp|sample|sampling|start|end)(?:date|time|year)$|datum$|nummer$")]
    private static partial Regex GluedDescriptive();
}
