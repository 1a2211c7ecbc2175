using UnCensor.Data;

namespace UnCensor.Reports.Runs;

/// <summary>Writes the command that repeats a run, however it was started.</summary>
internal static class CommandLine
{
    public static string Of(Run run)
    {
        Request request = run.Request;
        List<string> words = ["uncensor", run.Verb];
        if (request is { Data: { } data })
        {
            words.Add(data.Table.Source.Name == Source.StandardInput ? "-" : data.Table.Source.Name);
            AddAll(words, Reading(Narrowed(data, request.Series)));
        }
        else if (request.Summary is { } summary)
        {
            AddAll(words, [("--summary",
                $"n={summary.Count},below={summary.Below},mean={Number(summary.Mean)},variance={Number(summary.Variance)}"),
                ("--dl", Number(summary.Limit))]);
        }

        if (run is not InspectRun)
        {
            words.AddRange(request.Options.Model is { } model ? [model == Model.Lognormal ? "--log" : "--normal"] : []);
            AddAll(words, run is CompareRun
                ? [("--fit", Unless(GroupFit.Exact, request.Options.GroupFit))]
                : Estimation(request, run is EstimateRun));
            AddAll(words, Simulation(request.Options));
            words.AddRange(request.Options.Debug && run is EstimateRun ? ["--debug"] : []);
        }

        return string.Join(' ', words.Select(Quote));
    }

    private static ReadOptions Narrowed(DataSet data, IReadOnlyList<Series> series) => series is [var only] && data.Series.Count > 1
        ? data.Options with
        {
            Columns = only.Selector,
            Where = [.. data.Options.Where.Where(filter => !data.Options.By.Contains(filter.Column)), .. only.GroupFilters]
        }
        : data.Options;

    private static IEnumerable<(string, string?)> Reading(ReadOptions read) =>
    [
        ("--sheet", read.Table.Sheet),
        ("--encoding", read.Table.Encoding),
        ("--delimiter", read.Table.Delimiter is { } delimiter ? Spellings.Of(delimiter) : null),
        ("--header-row", Number(read.Table.HeaderRow)),
        ("--decimal", read.Table.DecimalMark is { } mark ? Names.Of(mark) : null),
        ("--layout", read.Shape is { } shape ? Spellings.Of(shape) : null),
        .. read.Columns.Select(name => ("--column", name)),
        ("--analyte", read.AnalyteColumn),
        ("--flag", read.FlagColumn),
        ("--limit", read.LimitColumn),
        ("--unit-column", read.UnitColumn),
        .. read.BasisColumns.Select(name => ("--basis", name)),
        .. read.NondetectTexts.Select(text => ("--nondetect", text)),
        ("--unit", read.Unit),
        .. read.By.Select(name => ("--by", name)),
        .. read.Where.Select(filter => ("--where", filter.ToString())),
        ("--date", read.Dates.Column),
        ("--date-order", read.Dates.Order is { } order ? Names.Of(order) : null),
        ("--date-epoch", read.Dates.CountsFrom1904 is { } is1904 ? (is1904 ? "1904" : "1900") : null),
        ("--from", read.Dates.From is { } from ? Spellings.Of(from) : null),
        ("--to", read.Dates.To is { } to ? Spellings.Of(to) : null),
        ("--qc", Unless(ControlRule.Keep, read.Controls)),
        ("--duplicates", Unless(DuplicateRule.Keep, read.Duplicates)),
        ("--dl", Number(read.DetectionLimit)),
        ("--recensor", Spellings.OfRecensor(read.Recensor)),
        ("--max-observations", read.MaxObservations == InputLimits.DefaultObservations ? null : Number(read.MaxObservations)),
    ];

    private static IEnumerable<(string, string?)> Estimation(Request request, bool namesMethod)
    {
        (AnalysisOptions options, GleitOptions gleit) = (request.Options, request.Options.Gleit);
        return
        [
            ("--method", !namesMethod ? null : request.AllMethods ? "all" : options.Estimator?.Name ?? "auto"),
            ("--arithmetic", Unless(Arithmetic.Published, options.Arithmetic)),
            ("--positions", Unless(PlottingPositions.Blom, options.Positions)),
            ("--interval", options.Interval is { } interval ? Names.Of(interval) : null),
            ("--standard", Number(request.Standard)),
            ("--gleit-mean", Number(gleit.MeanSeed)),
            ("--gleit-sd", Number(gleit.SdSeed)),
            ("--gleit-accuracy", gleit.Accuracy == GleitOptions.Default.Accuracy ? null : Number(gleit.Accuracy)),
            ("--gleit-iterations", gleit.MaxIterations == GleitOptions.Default.MaxIterations ? null : Number(gleit.MaxIterations)),
        ];
    }

    // These are always spelt out, so that the command outlives a change of defaults.
    private static IEnumerable<(string, string?)> Simulation(AnalysisOptions options) =>
        [("--level", Number(options.Level)), ("--side", Names.Of(options.Side)), ("--simulations", Number(options.Simulations)),
            ("--seed", Number(options.Seed))];

    private static void AddAll(List<string> words, IEnumerable<(string Option, string? Value)> options) =>
        words.AddRange(options.Where(option => option.Value is not null).SelectMany(option => (string[])[option.Option, option.Value!]));

    private static string? Unless<T>(T usual, T choice)
        where T : struct, Enum => choice.Equals(usual) ? null : Names.Of(choice);

    private static string? Number(double? value) => value is { } given ? Figures.Exact(given) : null;

    private static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./:=,+".Contains(letter, StringComparison.Ordinal)) ? word
        : OperatingSystem.IsWindows() ? $"\"{word.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";
}
