using UnCensor.Data;
using UnCensor.Tui.Views;

namespace UnCensor.Tui.Actions;

/// <summary>The forms that override what was detected. Each label names its flag, since the messages about a file do.</summary>
internal static class ReadingForms
{
    private const string Detected = "Empty: detect it.";
    private const string OrNone = "A column's name, or none. " + Detected;

    public static void Columns(Ui ui, ReadOptions options, Action<ReadOptions> read)
    {
        Form form = new(ui, "Reading Options", HelpTopics.ReadingOptions);
        List(form, "Results (--column)", options.Columns, "Columns or analytes, separated by |. Empty: all that hold results.",
            list => options = options with { Columns = list });
        Name(form, "Flags (--flag)", options.FlagColumn, $"The column that marks nondetects. {OrNone}",
            name => options = options with { FlagColumn = name });
        List(form, "Marks (--nondetect)", options.NondetectTexts, "Further texts that mark a nondetect, separated by |.",
            list => options = options with { NondetectTexts = list });
        Name(form, "Limits (--limit)", options.LimitColumn, OrNone, name => options = options with { LimitColumn = name });
        Name(form, "Analytes (--analyte)", options.AnalyteColumn, OrNone, name => options = options with { AnalyteColumn = name });
        Name(form, "Units (--unit-column)", options.UnitColumn, OrNone, name => options = options with { UnitColumn = name });
        List(form, "Fractions (--basis)", options.BasisColumns, $"Columns whose results are kept apart, or none. {Detected}",
            list => options = options with { BasisColumns = list });
        form.Choice(
            "Layout (--layout)",
            "detect",
            options.Shape,
            "A row per result, a column per analyte, or a column per sample.",
            shape => options = options with { Shape = shape },
            Spellings.Of);
        Name(form, "Convert to (--unit)", options.Unit, "A unit such as ug/L. Empty: keep each unit apart.",
            unit => options = options with { Unit = unit });
        form.Optional(
            "One limit for all (--dl)",
            Form.Number(options.DetectionLimit),
            "For bare numbers, or marks without a limit, in every series. Empty: ask for each analyte.",
            Spellings.Number,
            limit => options = options with { DetectionLimit = limit });
        form.Optional(
            "Recensor (--recensor)",
            Spellings.OfRecensor(options.Recensor) ?? "",
            "A limit, or highest: everything below it becomes a nondetect at it.",
            Spellings.Recensor,
            limit => options = options with { Recensor = limit });
        form.Show(() => read(options));
    }

    public static void Format(Ui ui, ReadOptions options, Action<ReadOptions> read)
    {
        TableOptions table = options.Table;
        Form form = new(ui, "Table Format", HelpTopics.TableFormat);
        Name(form, "Sheet (--sheet)", table.Sheet, $"The name of a workbook's sheet. {Detected}",
            sheet => table = table with { Sheet = sheet });
        form.Optional(
            "Header row (--header-row)",
            Form.Number(table.HeaderRow),
            $"The row of column names, or 0 for none. {Detected}",
            text => Spellings.Whole(text),
            row => table = table with { HeaderRow = row });
        form.Optional(
            "Delimiter (--delimiter)",
            table.Delimiter is { } delimiter ? Spellings.Of(delimiter) : "",
            $"comma, semicolon, tab, space or a character. {Detected}",
            Spellings.Delimiter,
            chosen => table = table with { Delimiter = chosen });
        form.Choice(
            "Decimal mark (--decimal)",
            "detect",
            table.DecimalMark,
            "It settles whether 1,234 is near one or over a thousand.",
            mark => table = table with { DecimalMark = mark });
        Name(form, "Encoding (--encoding)", table.Encoding, $"Such as windows-1250 or 437. {Detected}",
            encoding => table = table with { Encoding = encoding });
        form.Show(() => read(options with { Table = table }));
    }

    private static void Name(Form form, string label, string? value, string hint, Action<string?> take) =>
        form.Text(label, value, hint, text => take(text.Length > 0 ? text : null));

    private static void List(Form form, string label, IReadOnlyList<string> values, string hint, Action<string[]> take) =>
        form.Text(
            label,
            string.Join(" | ", values),
            hint,
            text => take(text.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)));
}
