using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Headers;

/// <summary>What the label at the start of a row, or a name that comes again for each sample, stands for.</summary>
internal static partial class RowLabels
{
    public static bool NamesAnalytes(string text) => new ColumnName(text).Role == ColumnRole.Analyte;

    public static bool NamesLimits(string text) => new ColumnName(text) is { Role: ColumnRole.Limit, Stem: "" };

    /// <summary>"Sample ID" and "Location", but not the laboratory's own number.</summary>
    public static bool NamesSamples(string text) => Samples().IsMatch(Text.Fold(text));

    /// <summary>A date, a depth or a laboratory's number.</summary>
    public static bool DescribesSamples(string text) => NamesSamples(text) || SampleFact().IsMatch(Text.Fold(text));

    /// <summary>A method or a CAS number.</summary>
    public static bool DescribesAnalytes(string text) => AnalyteFact().IsMatch(Text.Fold(text));

    /// <summary>Whether a row of this label holds no results, whatever numbers it has.</summary>
    public static bool Describes(string text) =>
        text.EndsWith(':') || DescribesSamples(text) || DescribesAnalytes(text) || NonSampleRows.IsLabel(text)
            || NamesLimits(text);

    /// <summary>Of a day after the sampling.</summary>
    public static bool NamesLaterDate(string text) => LaterDate().IsMatch(Text.Fold(text));

    /// <summary>"Result", "Qualifier" and the like, which say nothing of whose they are.</summary>
    public static bool IsPart(string text) => new ColumnName(text) is
    { Role: ColumnRole.Value or ColumnRole.Flag or ColumnRole.Limit or ColumnRole.Unit, Stem: "" };

    public static bool IsValuePart(string text) =>
        Text.Fold(text) is "data" || new ColumnName(text) is { Role: ColumnRole.Value, Stem: "" };

    /// <summary>Whether "Result" comes again for each sample or analyte.</summary>
    public static bool RepeatsValuePart(string[] texts) =>
        texts.CountBy(text => text).Any(same => same.Value > 1 && IsValuePart(same.Key));

    [GeneratedRegex(
        @"^(?:(?:client|customer|field|your) )?(?:sample|location|well|station|site|borehole|probe|monster|muestra)"
            + @"[ _]?(?:id|name|no|number|ref|reference|code|description|point|location)?(?: ?\(.*\))?[.: ]*$"
            + @"|^(?:client|field) id[.: ]*$")]
    private static partial Regex Samples();

    [GeneratedRegex(
        @"^(?:(?:sampl(?:e|ed|ing)|collection|top|bottom|start|end|analysis|received)[ _])?"
            + @"(?:date|time|depth|datum|tiefe|fecha|matrix)(?:[ _/](?:\p{L}+))?(?: ?\(.*\))?[.: ]*$"
            + @"|^(?:data|fecha|date) (?:d[aeio]|del|of) \p{L}+[.: ]*$"
            + @"|^lab(?:oratory)?[ _](?:sample[ _])?(?:id|no|number|ref|reference|code)[.: ]*$|^sample type[.: ]*$")]
    private static partial Regex SampleFact();

    [GeneratedRegex(@"^(?:(?:analytical |analysis |test )?methode?s?(?: code)?|cas(?:[ _-]?(?:no|nr|rn|number|#))?)[.: ]*$")]
    private static partial Regex AnalyteFact();

    [GeneratedRegex("analy|receiv|extract|prep|report|eingang")]
    private static partial Regex LaterDate();
}
