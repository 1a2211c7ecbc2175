using UnCensor.Ranks;

namespace UnCensor.Benchmarks.Studies;

/// <summary>How often the 5% rank tests reject when the groups do share one distribution.</summary>
internal static class RankStudy
{
    private static readonly Population Data = Population.Lognormal(1);

    public static void Print(int samples)
    {
        Markdown.Heading(
            "group sizes | limits | % censored | Peto-Peto | Gehan | Tarone-Ware | log-rank | Peto-Peto, "
                + "large-sample | called cautious, %");
        foreach (int[] sizes in (int[][])[[5, 5], [5, 20], [10, 10], [30, 30], [5, 5, 5, 5]])
        {
            foreach ((string limits, double censored) in (ReadOnlySpan<(string, double)>)
                [
                    ("none", 0),
                    ("one", 0.4),
                    ("one", 0.7),
                    ("three", 0.4),
                    ("first higher", 0.4),
                    ("first lower", 0.4),
                    ("first higher", 0.7),
                ])
            {
                RankTest[][] tests = Array.ConvertAll(
                    Enum.GetValues<RankTestKind>(),
                    kind => Repeat.Times(samples, random => Test(sizes, limits, censored, kind, random)));
                Markdown.Row(
                [
                    string.Join(", ", sizes), limits, $"{100 * censored:F0}",
                    .. tests.Select(ofKind => Markdown.Percent(ofKind.Share(test => test.P.P <= 0.05), 0.035, 0.06)),
                    Markdown.Percent(tests[0].Share(test => test.AsymptoticP <= 0.05)),
                    $"{100 * tests[0].Share(test => test.IsCautious):F0}",
                ]);
            }
        }
    }

    private static RankTest? Test(int[] sizes, string limits, double censored, RankTestKind kind, Random random)
    {
        Sample[] groups =
            [.. sizes.Select((size, group) => Data.Observe(size, LimitsOf(group, limits, censored), random))];
        var test = RankTest.Of(groups, kind, new() { Simulations = 199, Seed = random.Next() }, default);
        return test.Statistic.Degrees > 0 ? test : null;
    }

    private static double[] LimitsOf(int group, string limits, double censored) => limits switch
    {
        "first higher" => [Data.Quantile(censored + (group == 0 ? 0.15 : -0.15))],
        "first lower" => [Data.Quantile(censored + (group == 0 ? -0.15 : 0.15))],
        _ => Data.Limits(censored, limits == "three" ? 3 : 1),
    };
}
