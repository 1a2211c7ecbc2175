using System.CommandLine;
using UnCensor.Data;

namespace UnCensor.Cli;

/// <summary>The options that say how a file is read.</summary>
internal sealed class ReadingFlags
{
    private readonly Option<string> _dl = Flag.One(
        "--dl", "X", "Among bare numbers, those at or below X are nondetects. Among marks, X is the limit of those that lack one.");
    private readonly Option<string> _recensor =
        Flag.One("--recensor", "X|highest", "Make everything below one limit a nondetect at that limit.");
    private readonly Option<string[]> _column = Flag.Many("--column", "NAME", "A result column or an analyte; by default all.");
    private readonly Option<string[]> _by = Flag.Many("--by", "COLUMN", "Make a group of each text in the column.");
    private readonly Option<string[]> _where = Flag.Many("--where", "COLUMN=TEXT", "Keep only these rows; != leaves them out.");
    private readonly Option<string> _date = Flag.One("--date", "COLUMN", "The column of sampling dates, or none.");
    private readonly Option<string> _dateOrder = Flag.Among<DateOrder>("--date-order", "Whether the day, the month or the year comes first.");
    private readonly Option<string> _dateEpoch = Flag.One("--date-epoch", "1900|1904", "The year from which serial dates count.");
    private readonly Option<string> _from = Flag.One("--from", "DATE", "Keep the results from this day on.");
    private readonly Option<string> _to = Flag.One("--to", "DATE", "Keep the results up to and including this day.");
    private readonly Option<string> _qc = Flag.Among<ControlRule>("--qc", "Keep or drop blanks and spikes.");
    private readonly Option<string> _duplicates = Flag.Among<DuplicateRule>("--duplicates", "What a sample and its duplicates become.");
    private readonly Option<string> _unit = Flag.One("--unit", "UNIT", "Convert to this unit, such as ug/L.");
    private readonly Option<string> _flag = Flag.One("--flag", "NAME", "The column that marks nondetects, or none.");
    private readonly Option<string[]> _nondetect = Flag.Many("--nondetect", "TEXT", "A further text that marks a nondetect.");
    private readonly Option<string> _limit = Flag.One("--limit", "NAME", "The column of detection limits, or none.");
    private readonly Option<string> _analyte = Flag.One("--analyte", "NAME", "The column that names the analyte, or none.");
    private readonly Option<string> _unitColumn = Flag.One("--unit-column", "NAME", "The column of units, or none.");
    private readonly Option<string[]> _basis =
        Flag.Many("--basis", "NAME", "A column of fractions or reporting bases to keep apart, or none.");
    private readonly Option<string> _layout =
        Flag.Among("--layout", Spellings.Shapes, "A row per result, a column per analyte, or a column per sample.");
    private readonly Option<string> _sheet = Flag.One("--sheet", "NAME", "The sheet of a workbook.");
    private readonly Option<string> _headerRow = Flag.One("--header-row", "N", "The row of column names; 0 for none.");
    private readonly Option<string> _delimiter = Flag.One("--delimiter", "CHAR", "comma, semicolon, tab, space or a character.");
    private readonly Option<string> _decimal = Flag.Among<DecimalMark>("--decimal", "The decimal mark.");
    private readonly Option<string> _encoding = Flag.One("--encoding", "NAME", "Such as windows-1250 or 437.");

    public Option<string> MaxObservations { get; } =
        Flag.One("--max-observations", "N", "Refuse a longer series. Default 10000000; UnCensor 4.0 had 1000.");

    /// <summary>The options that make no sense without a file.</summary>
    public Option[] OfFiles => [_recensor, _column, _by, _where, _date, _dateOrder, _dateEpoch, _from, _to, _qc, _duplicates, _unit, _flag, _nondetect, _limit, _analyte, _unitColumn, _basis, _layout,
        _sheet, _headerRow, _delimiter, _decimal, _encoding];

    public Option[] All => [_dl, .. OfFiles, MaxObservations];

    public ReadOptions Read(ParseResult call) => new()
    {
        Table = new TableOptions
        {
            Sheet = call.GetValue(_sheet),
            Encoding = call.GetValue(_encoding),
            Delimiter = call.Read(_delimiter, Spellings.Delimiter),
            HeaderRow = call.Read(_headerRow, text => Spellings.Whole(text)),
            DecimalMark = call.Choice<DecimalMark>(_decimal),
        },
        Shape = call.Read(
            _layout,
            text => Enum.GetValues<TableShape>().First(shape => Spellings.Of(shape).Equals(text, StringComparison.OrdinalIgnoreCase))),
        Columns = call.All(_column),
        AnalyteColumn = call.GetValue(_analyte),
        FlagColumn = call.GetValue(_flag),
        LimitColumn = call.GetValue(_limit),
        UnitColumn = call.GetValue(_unitColumn),
        BasisColumns = call.All(_basis),
        NondetectTexts = [.. call.All(_nondetect).Select(text => text.Trim())],
        Unit = call.GetValue(_unit),
        By = call.All(_by),
        Where = [.. call.All(_where).Select(RowFilter.Parse)],
        Dates = new DateOptions
        {
            Column = call.GetValue(_date),
            Order = call.Choice<DateOrder>(_dateOrder),
            CountsFrom1904 = call.Read(_dateEpoch, Spellings.CountsFrom1904),
            From = call.Read(_from, Spellings.FirstDay),
            To = call.Read(_to, Spellings.LastDay),
        },
        Controls = call.Choice<ControlRule>(_qc) ?? ControlRule.Keep,
        Duplicates = call.Choice<DuplicateRule>(_duplicates) ?? DuplicateRule.Keep,
        DetectionLimit = call.Read(_dl, Spellings.Number),
        Recensor = call.Read(_recensor, Spellings.Recensor),
        MaxObservations = call.Read(MaxObservations, text => Spellings.Whole(text, least: 1)) ?? InputLimits.DefaultObservations,
    };
}
