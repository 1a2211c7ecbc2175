using System.Globalization;
using System.Text;
using CsCheck;
using UnCensor.Data.Cells;
using UnCensor.Data.Dates;

namespace UnCensor.Data.Tests;

public sealed class PropertyTests
{
    private static readonly string[] Analytes = ["Lead", "Zinc", "Copper"];

    /// <summary>For each analyte, the same number of results. Each has a nondetect.</summary>
    private static readonly Gen<Observation[][]> AnyTable =
        from samples in Gen.Int[4, 12]
        from table in Gen.Select(Gen.Int[101, 9999], Gen.Int[0, 3]).Array[samples].Array[Analytes.Length]
        select table.Select(results => results.Select((result, place) =>
            result.Item2 == 0 || place == 1
                ? new Observation(0.5 * (1 + result.Item1 % 2), true)
                : new(result.Item1 / 100.0)).ToArray()).ToArray();

    private static readonly Gen<string> AnyText = AnyOf(
        "<",
        ">",
        "\"",
        ",",
        ";",
        "\t",
        "\n",
        "\n",
        "\r",
        " ",
        "-",
        ".",
        "/",
        ":",
        "0",
        "1",
        "12",
        "2019",
        "99999999999",
        "e",
        "ND",
        "U",
        "Q1",
        "May", "µg/L", "%", "(", ")", "Result", "Date", "RL", "Analyte", "Qualifier", "Mean", "#", "..", "٣", "\uD800")
        .Array[0, 40].Select(parts => string.Concat(parts));

    [Fact]
    public void EveryLayoutOfATableGivesTheSameSeries()
    {
        foreach ((Observation[][] table, char delimiter, bool quoted) in Seeded(
            Gen.Select(AnyTable, AnyOf(',', ';', '\t'), Gen.Bool), 60))
        {
            Assert.All(Layouts(table), rows =>
            {
                string text = string.Join(
                    "\r\n", rows.Select(row => string.Join(delimiter, row.Select(cell => quoted ? $"\"{cell}\"" : cell))));
                IReadOnlyList<Series> series = Reading.Of(Encoding.UTF8.GetBytes(text)).Series;
                Assert.Equal(Analytes, series.Select(one => one.Name));
                Assert.Equal(
                    table, series.Select(one => one.Observations.Select(value => value with { Row = 0 }).ToArray()));
                Assert.All(series, one => Assert.Null(one.Refusal));
            });
        }
    }

    [Fact]
    public void QuotesChangeNoCell()
    {
        Gen<string[][]> anyRows =
            AnyOf("a", "b,c", "", "1.5", "d\"e", "f\ng", "a long text of many bytes").Array[3].Array[1, 30];
        foreach (string[][] rows in Seeded(anyRows, 300)
            .Select(rows => Array.FindAll(rows, row => row.Any(cell => cell.Length > 0))))
        {
            string text = string.Join('\n', rows.Select(row =>
                string.Join(
                    ',',
                    row.Select(cell =>
                        cell == "1.5" ? cell : $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""))));
            Tables.Grid grid = Files.DelimitedReader.Read(Encoding.UTF8.GetBytes(text), ',', linesAbove: 0);
            Assert.Equal(
                rows.Select(row => Array.ConvertAll(row, Text.Tidy)),
                Enumerable.Range(0, grid.RowCount).Select(grid.Texts));
        }
    }

    [Fact]
    public void AnyCellIsAFiniteNumberOrNone() => Assert.All(
        Seeded(AnyText, 20_000).Select(text => Cell.Parse(Text.Tidy(text[..Math.Min(text.Length, 9)])))
            .Where(cell => cell.Kind == CellKind.Number),
        cell => Assert.True(double.IsFinite(cell.Numeral.Under(DecimalMark.Point))));

    [Fact]
    public void AnyDateIsOfOurEraOrNone() => Assert.All(
        Seeded(AnyText, 20_000).Select(text => DateText.Parse(Text.Tidy(text[..Math.Min(text.Length, 12)])).Certain)
            .OfType<DateOnly>(),
        date => Assert.InRange(date.Year, 1800, 2200));

    [Fact]
    public void AnyTextGivesSeriesOrAMessage() => Assert.All(Seeded(AnyText, 4000), text =>
    {
        Exception? failure = Record.Exception(() =>
        {
            DataSet data = Reading.Of(Encoding.UTF8.GetBytes(text));
            Assert.NotEmpty(data.Findings);
            Assert.All(data.Series, series => Assert.Equal(series.EntryCount, series.Dates.Count));
        });
        Assert.True(failure is null or InputException, $"{text}: {failure}");
    });

    private static IEnumerable<string[][]> Layouts(Observation[][] table)
    {
        int[] samples = [.. Enumerable.Range(0, table[0].Length)];
        (string Sample, string Analyte, Observation Result)[] cells =
            [.. table.SelectMany((results, analyte) =>
                results.Select((result, sample) => ($"S{sample}", Analytes[analyte], result)))];
        string[][] Tall(string header, Func<Observation, string[]> write) =>
            [header.Split(' '), .. cells.Select(cell => (string[])[cell.Sample, cell.Analyte, .. write(cell.Result)])];

        yield return
        [
            ["Sample", .. Analytes],
            .. samples.Select(sample => (string[])[$"S{sample}", .. table.Select(results => Marked(results[sample]))]),
        ];
        yield return
        [
            ["Analyte", .. samples.Select(sample => $"S{sample}")],
            .. table.Select((results, i) => (string[])[Analytes[i], .. results.Select(Marked)]),
        ];
        yield return Tall("Sample Analyte Result", result => [Marked(result)]);
        yield return Tall(
            "Sample Analyte Result Qualifier", result => [Number(result.Value), result.IsNondetect ? "U" : ""]);
        yield return Tall("Sample Analyte Xyz Result", result => [result.IsNondetect ? "<" : "", Number(result.Value)]);
        yield return Tall("Sample Analyte Result Detected RL", result =>
            result.IsNondetect ? [Number(result.Value / 2), "N", Number(result.Value)] : [Number(result.Value), "Y", "1"]);
        yield return Tall("LOCID PARLABEL PARVAL PARVQ REPDL", result =>
            result.IsNondetect ? ["0", "ND", Number(result.Value)] : [Number(result.Value), "=", "1"]);
        yield return Tall(
            "Station LbLongParamètre RsAna CdRqAna", result => [Number(result.Value), result.IsNondetect ? "10" : "1"]);
    }

    private static string Marked(Observation result) => (result.IsNondetect ? "<" : "") + Number(result.Value);

    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);
}
