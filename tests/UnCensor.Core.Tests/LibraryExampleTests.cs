using UnCensor.Estimators;

namespace UnCensor.Tests;

public sealed class LibraryExampleTests
{
    private const string Marker = "        // docs/library.md\n";

    [Fact]
    public void TheExampleRuns()
    {
        TextWriter console = Console.Out;
        using StringWriter output = new();
        Console.SetOut(output);
        Example();
        Console.SetOut(console);

        // R's survreg gives μ = -0.0785 for these data.
        Assert.Matches(@"^mean 1\.\d+, log mean -0\.079, 95% upper limit \d", output.ToString());
    }

    [Fact]
    public void TheDocsShowThisExample()
    {
        string source =
            File.ReadAllText(InRepository("tests/UnCensor.Core.Tests/LibraryExampleTests.cs")).ReplaceLineEndings("\n");
        string example =
            string.Join(
                '\n',
                source.Split(Marker)[1].Split("\n    }\n")[0].Split('\n')
                    .Select(line => line.Length > 8 ? line[8..] : line));
        Assert.Contains(
            example, File.ReadAllText(InRepository("docs/library.md")).ReplaceLineEndings("\n"), StringComparison.Ordinal);
    }

    private static void Example()
    {
        // docs/library.md
        var sample = Sample.From(
        [
            new(1.2), new(3.4), new(0.8), new(2.5), new(1.9),
            new(0.5, IsNondetect: true), new(0.5, IsNondetect: true), new(1.0, IsNondetect: true),
        ]);
        AnalysisOptions options =
            new() { Estimator = Estimator.MaximumLikelihood, Model = Model.Lognormal, Side = Side.Upper };

        Result result = Analysis.Estimate(sample, options);

        Console.WriteLine(result.Estimate is { } estimate
            ? $"mean {estimate.Mean:F2}, log mean {estimate.LogMean:F3}, 95% upper limit {estimate.Interval?.Upper:F2}"
            : result.Refusal?.Message);
        foreach (string warning in result.Warnings)
        {
            Console.WriteLine(warning);
        }
    }
}
