using UnCensor.App.Wording;
using UnCensor.Data;

namespace UnCensor.App.Requests;

// How a file becomes series.
public static partial class OptionTable
{
    public static OptionEntry Columns { get; } = new OptionEntry(
        "--column", "Results", "A result column or an analyte; by default all.")
    { Placeholder = "NAME" }
        .Texts(
            request => request.Reading.Columns,
            (request, value) => request with { Reading = request.Reading with { Columns = value } });

    public static OptionEntry FlagColumn { get; } = new OptionEntry(
        "--flag", "Flags", "The column that marks nondetects, or none.")
    { Placeholder = "NAME" }
        .Text(
            request => request.Reading.FlagColumn,
            (request, value) => request with { Reading = request.Reading with { FlagColumn = value } });

    public static OptionEntry NondetectTexts { get; } = new OptionEntry(
        "--nondetect", "Marks", $"A further text that marks a nondetect. {Hints.MinusAsMark}")
    { Placeholder = "TEXT" }
        .Texts(
            request => request.Reading.NondetectTexts,
            (request, value) => request with
            {
                Reading = request.Reading with { NondetectTexts = [.. value.Select(text => text.Trim())] },
            });

    public static OptionEntry MissingTexts { get; } = new OptionEntry(
        "--missing", "No result", "A further text or number that stands for no result, as in --missing=-5.")
    { Placeholder = "TEXT" }
        .Texts(
            request => request.Reading.MissingTexts,
            (request, value) => request with
            {
                Reading = request.Reading with { MissingTexts = [.. value.Select(text => text.Trim())] },
            });

    public static OptionEntry LimitColumn { get; } = new OptionEntry(
        "--limit", "Limits", "The column of detection limits, or none.")
    { Placeholder = "NAME" }
        .Text(
            request => request.Reading.LimitColumn,
            (request, value) => request with { Reading = request.Reading with { LimitColumn = value } });

    public static OptionEntry AnalyteColumn { get; } = new OptionEntry(
        "--analyte", "Analytes", "The column that names the analyte, or none.")
    { Placeholder = "NAME" }
        .Text(
            request => request.Reading.AnalyteColumn,
            (request, value) => request with { Reading = request.Reading with { AnalyteColumn = value } });

    public static OptionEntry UnitColumn { get; } = new OptionEntry(
        "--unit-column", "Units", "The column of units, or none.")
    { Placeholder = "NAME" }
        .Text(
            request => request.Reading.UnitColumn,
            (request, value) => request with { Reading = request.Reading with { UnitColumn = value } });

    public static OptionEntry BasisColumns { get; } = new OptionEntry(
        "--basis", "Fractions", "A column of fractions or reporting bases to keep apart, or none.")
    { Placeholder = "NAME" }
        .Texts(
            request => request.Reading.BasisColumns,
            (request, value) => request with { Reading = request.Reading with { BasisColumns = value } });

    public static OptionEntry Roles { get; } = new OptionEntry(
        "--role", "Roles", "Read one column as result, flag, limit, analyte, unit, basis, date, site or unused.")
    { Placeholder = "COLUMN=ROLE" }
        .Texts(
            request => request.Reading.Roles.Select(role => role.ToString()),
            (request, texts) => request with { Reading = request.Reading with { Roles = [.. texts.Select(GivenRole.Parse)] } });

    public static OptionEntry Accept { get; } = new OptionEntry(
        "--accept", "Accepted guesses", "Confirm the guess that a doubt is about. Each doubt gives its name.")
    { Placeholder = "DOUBT" }
        .Texts(
            request => request.Reading.Accepted,
            (request, value) => request with { Reading = request.Reading with { Accepted = value } });

    public static OptionEntry Layout { get; } = new OptionEntry(
        "--layout", "Layout", "A row per result, a column per analyte, or a column per sample.")
        .Choice<TableShape>(
            request => request.Reading.Shape,
            (request, value) => request with { Reading = request.Reading with { Shape = value } },
            name: Spellings.Of);

    public static OptionEntry Unit { get; } = new OptionEntry(
        "--unit", "Convert to", "Convert to this unit, such as ug/L. Otherwise each unit is kept apart.")
    { Placeholder = "UNIT" }
        .Text(
            request => request.Reading.Unit,
            (request, value) => request with { Reading = request.Reading with { Unit = value } });

    public static OptionEntry DetectionLimit { get; } = new OptionEntry(
        "--dl",
        "One limit for all",
        "Among bare numbers, those at or below it are nondetects. Among marks, it is the limit of those that lack one.")
    { Placeholder = "X" }
        .Number(
            Spellings.Number,
            request => request.Reading.DetectionLimit,
            (request, value) => request with { Reading = request.Reading with { DetectionLimit = value } });

    public static OptionEntry Recensor { get; } = new OptionEntry(
        "--recensor", "Recensor", "A limit, or highest: everything below it becomes a nondetect at it.")
    { Placeholder = "X|highest" }
        .Optional(
            Spellings.Recensor,
            Spellings.OfRecensor,
            request => request.Reading.Recensor,
            (request, value) => request with { Reading = request.Reading with { Recensor = value } });

    public static OptionEntry MaxObservations { get; } = new OptionEntry(
        "--max-observations",
        "Observations per series",
        "A longer series is refused, never cut short. UnCensor 4.0 allowed 1000.")
    { Placeholder = "N" }
        .Whole(
            InputLimits.DefaultObservations,
            text => Spellings.Whole(text, least: 1),
            request => request.Reading.MaxObservations,
            (request, value) => request with { Reading = request.Reading with { MaxObservations = value } });

    public static OptionEntry Sheet { get; } = new OptionEntry(
        "--sheet", "Sheet", "The name of a workbook's sheet.")
    { Placeholder = "NAME" }
        .Text(
            request => request.Reading.Table.Sheet,
            (request, value) =>
                request with { Reading = request.Reading with { Table = request.Reading.Table with { Sheet = value } } });

    public static OptionEntry HeaderRow { get; } = new OptionEntry(
        "--header-row", "Header row", "The row of column names; 0 for none.")
    { Placeholder = "N" }
        .Optional(
            text => Spellings.Whole(text),
            row => Figures.Count(row),
            request => request.Reading.Table.HeaderRow,
            (request, value) => request with
            {
                Reading = request.Reading with { Table = request.Reading.Table with { HeaderRow = value } },
            });

    public static OptionEntry Delimiter { get; } = new OptionEntry(
        "--delimiter", "Delimiter", "comma, semicolon, tab, space or a character.")
    { Placeholder = "CHAR" }
        .Optional(
            Spellings.Delimiter,
            Spellings.Of,
            request => request.Reading.Table.Delimiter,
            (request, value) => request with
            {
                Reading = request.Reading with { Table = request.Reading.Table with { Delimiter = value } },
            });

    public static OptionEntry DecimalMark { get; } = new OptionEntry(
        "--decimal", "Decimal mark", "It settles whether 1,234 is near one or over a thousand.")
        .Choice<DecimalMark>(
            request => request.Reading.Table.DecimalMark,
            (request, value) => request with
            {
                Reading = request.Reading with { Table = request.Reading.Table with { DecimalMark = value } },
            });

    public static OptionEntry Encoding { get; } = new OptionEntry(
        "--encoding", "Encoding", "Such as windows-1250 or 437.")
    { Placeholder = "NAME" }
        .Text(
            request => request.Reading.Table.Encoding,
            (request, value) => request with
            {
                Reading = request.Reading with { Table = request.Reading.Table with { Encoding = value } },
            });

    public static OptionEntry UpperLimit { get; } = new OptionEntry(
        "--upper-limit", "Upper limit", "The limit of the results above a range that lack one, such as TNTC.")
    { Placeholder = "X" }
        .Number(
            Spellings.Number,
            request => request.Reading.UpperLimit,
            (request, value) => request with { Reading = request.Reading with { UpperLimit = value } });

    public static OptionEntry Unquantified { get; } = new OptionEntry(
        "--unquantified",
        "Not quantified",
        "interval reads a result that is detected but not quantified as lying between its two limits.")
        .Choice(
            UnquantifiedRule.AsWritten,
            request => request.Reading.Unquantified,
            (request, value) => request with { Reading = request.Reading with { Unquantified = value } });
}
