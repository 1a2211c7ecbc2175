using System.Globalization;
using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

/// <summary>A known table under meaningless headings, among decoys, is read rightly or with a doubt.</summary>
public sealed class NonsenseHeadingTests
{
    private const int TablesOfEachKind = 40;

    public enum Marking { InCell, Sign, Code, NoughtOrOne }

    public static MatrixTheoryData<TableShape, Marking> Kinds =>
        new(Enum.GetValues<TableShape>(), Enum.GetValues<Marking>());

    [Theory]
    [MemberData(nameof(Kinds))]
    public void NoOtherAnswerComesInSilence(TableShape shape, Marking marking)
    {
        int right = 0;
        for (int seed = 0; seed < TablesOfEachKind; seed++)
        {
            KnownTable table = new(seed, shape, marking);
            DataSet data = Reading.Of(table.Text);
            bool isRight = table.Expected.Order().SequenceEqual(data.Series.Select(Written).Order());
            right += isRight ? 1 : 0;
            Assert.True(
                isRight || data.Doubts.Any(doubt =>
                    doubt.Column is { } column && doubt.Text.Contains(column, StringComparison.Ordinal)),
                $"Seed {seed} was read as {string.Join(' ', data.Roles)}:\n{table.Text}");
            foreach (Doubt doubt in data.Doubts)
            {
                Assert.DoesNotContain(
                    data.With(Remedied.Options(data.Options, doubt.Remedy), Token).Doubts, left => left.Key == doubt.Key);
            }
        }

        // Doubting everything would pass the rest.
        Assert.InRange(right, TablesOfEachKind / 2, TablesOfEachKind);
    }

    private static string Written(Series series) => Written(series.Observations);

    private static string Written(IEnumerable<Observation> results) =>
        string.Join(' ', results.Select(result => (result.IsNondetect ? "<" : "") + Plain(result.Value)));

    private static string Plain(double number) => number.ToString(CultureInfo.InvariantCulture);

    private sealed class KnownTable
    {
        private static readonly double[] Limits = [0.05, 0.2, 2, 10];

        private readonly Random _random;
        private readonly Marking _marking;
        private readonly bool _oneIsNondetect;
        private readonly List<string[]> _columns = [];

        public KnownTable(int seed, TableShape shape, Marking marking)
        {
            _random = new Random(seed);
            _marking = marking;
            _oneIsNondetect = _random.Next(2) == 0;
            int samples = _random.Next(8, 15);
            string[] analytes =
                _random.Next(2) == 0 ? ["Lead", "Zinc", "Copper", "Nickel"] : [.. Limits.Select(_ => Nonsense())];
            Observation[][] results = [.. Limits.Select(limit => Draw(limit, samples))];
            Expected = [.. results.Select(Written)];
            int[] ofAnalytes = [.. Enumerable.Range(0, analytes.Length)];
            int[] ofSamples = [.. Enumerable.Range(0, samples)];
            if (shape == TableShape.Tall)
            {
                (int Sample, int Analyte)[] rows =
                    [.. from sample in ofSamples from analyte in ofAnalytes select (sample, analyte)];
                AddSamples([.. rows.Select(row => row.Sample)]);
                _columns.Add([.. rows.Select(row => analytes[row.Analyte])]);
                AddResults(
                    [.. rows.Select(row => results[row.Analyte][row.Sample])], [.. rows.Select(row => Limits[row.Analyte])]);
            }
            else if (shape == TableShape.Wide)
            {
                AddSamples(ofSamples);
                Array.ForEach(ofAnalytes, analyte =>
                    AddResults(results[analyte], [.. ofSamples.Select(_ => Limits[analyte])]));
            }
            else
            {
                _columns.Add(analytes);
                Decoy(ofAnalytes, analyte => analyte < 2 ? "mg/L" : "ug/L");
                Array.ForEach(ofSamples, sample => AddResults([.. results.Select(row => row[sample])], Limits));
            }

            Text = Write();
        }

        public string[] Expected { get; }

        public string Text { get; }

        private string Nonsense() => $"zq{new string(_random.GetItems<char>("bkvwz", 7))}";

        private Observation[] Draw(double limit, int samples)
        {
            Observation[] results = [.. Enumerable.Range(0, samples).Select(sample => sample < 3
                ? new Observation(limit, true)
                : new Observation(Math.Round(limit * (1.1 + 6 * _random.NextDouble()), 3)))];
            _random.Shuffle(results);
            return results;
        }

        private void Decoy(int[] rows, Func<int, string> text)
        {
            if (_random.Next(2) == 0)
            {
                _columns.Add([.. rows.Select(text)]);
            }
        }

        private void AddSamples(int[] samples)
        {
            Decoy([.. Enumerable.Range(1, samples.Length)], row => $"{row}");
            _columns.Add([.. samples.Select(sample => $"MW-{sample % 4}")]);
            _columns.Add([.. samples.Select(sample => $"2021-0{1 + sample / 4}-15")]);
            Decoy(samples, sample => $"{2018 + sample / 4}");
            Decoy(samples, sample => Plain(Math.Round(44.12345 + sample % 4 * 0.01371, 5)));
            Decoy(samples, sample => Plain(2.5 + sample % 4 * 3));
            Decoy(samples, sample => sample % 5 == 0 ? "5" : "2");
            Decoy(samples, _ => "LOD");
            Decoy(samples, sample => sample % 3 == 0 ? "sunny" : "cloudy");
        }

        private void AddResults(Observation[] results, double[] limits)
        {
            if (_marking == Marking.Sign)
            {
                _columns.Add([.. results.Select(result => result.IsNondetect ? "<" : "")]);
            }

            _columns.Add([.. results.Select(result =>
                (_marking == Marking.InCell && result.IsNondetect ? "<" : "") + Plain(result.Value))]);
            if (_marking == Marking.Code)
            {
                _columns.Add([.. results.Select(result => result.IsNondetect ? "U" : "")]);
            }
            else if (_marking == Marking.NoughtOrOne)
            {
                _columns.Add([.. results.Select(result => result.IsNondetect == _oneIsNondetect ? "1" : "0")]);
                _columns.Add([.. limits.Select(Plain)]);
            }
        }

        private string Write()
        {
            string header = string.Join(',', _columns.Select(_ => Nonsense()));
            List<string> lines = [header];
            lines.AddRange(Enumerable.Range(0, _columns[0].Length)
                .Select(row => string.Join(',', _columns.Select(column => column[row]))));
            if (_random.Next(3) == 0)
            {
                lines.Insert(3, "");
            }

            if (lines.Count > 9 && _random.Next(3) == 0)
            {
                lines.Insert(7, header);
            }

            if (_random.Next(3) == 0)
            {
                lines.Add("Printed by the laboratory");
            }

            return string.Join('\n', lines);
        }
    }
}
