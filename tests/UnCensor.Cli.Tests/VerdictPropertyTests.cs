using System.Globalization;
using CsCheck;

namespace UnCensor.Cli.Tests;

/// <summary>What must hold of the verdict for any data, in every command that gives one.</summary>
public sealed class VerdictPropertyTests
{
    private const int Tries = 60;

    private static readonly Gen<Written> AnyResult = Gen.Select(
        Gen.Frequency((7, Gen.Const("")), (2, Gen.Const("<"))),
        Gen.Frequency((6, Gen.Int[1, 100]), (1, Gen.Int[100, 600])),
        (mark, tenths) => new Written(mark, tenths / 10m));

    private static readonly Gen<Written[]> AnyResults = AnyResult.Array[1, 16];

    /// <summary>Among the usual means and limits of those results, where a verdict can tip.</summary>
    private static readonly Gen<decimal> AnyStandard = Gen.Int[30, 250].Select(tenths => tenths / 10m + 0.01m);

    public static TheoryData<string> Commands =>
    [
        "estimate", "estimate --side upper", "estimate --side lower", "estimate --method km --interval classic",
        "estimate --method mle --log --interval profile", "ucl", "background", "trend",
    ];

    [Theory]
    [MemberData(nameof(Commands))]
    public void AWorseResultNeverTurnsAnExceedanceIntoAPass(string command)
    {
        var exceeding = Seeded(Gen.Select(AnyResults, AnyStandard, Gen.Int[0, 15], Gen.Int[0, 80]), Tries)
            .Where(one => VerdictOf(command, one.Item1, one.Item2) == "exceeds").ToList();
        Assert.NotEmpty(exceeding);
        foreach ((Written[] results, decimal standard, int pick, int rise) in exceeding)
        {
            int place = pick % results.Length;
            foreach (Written worse in (Written[])[new("", results[place].Value + rise / 10m), new(">", results[place].Value)])
            {
                Assert.NotEqual("meets", VerdictOf(command, [.. results[..place], worse, .. results[(place + 1)..]], standard));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void NeitherTheUnitNorTheOrderOfRowsChangesTheVerdict(string command)
    {
        foreach ((Written[] results, decimal standard) in Seeded(Gen.Select(AnyResults, AnyStandard), Tries / 2))
        {
            Assert.Equal(
                VerdictOf(command, results, standard), VerdictOf(command, results, standard, scale: 0.001m, isReversed: true));
        }
    }

    [Fact]
    public void RaisingTheLowestResultsNeverPassesWhatExceeded()
    {
        const string Command = "estimate --side upper";
        foreach ((Written[] results, decimal standard, int percent) in
            Seeded(Gen.Select(AnyResults, AnyStandard, Gen.Int[1, 100]), 10 * Tries))
        {
            decimal floor = standard * percent / 100;
            Written[] raised = [.. results.Select(one => one.Value < floor ? new Written("", floor) : one)];
            Assert.NotEqual(("exceeds", "meets"), (VerdictOf(Command, results, standard), VerdictOf(Command, raised, standard)));
        }
    }

    private static string VerdictOf(
        string command, Written[] results, decimal standard, decimal scale = 1, bool isReversed = false)
    {
        IEnumerable<string> rows = results.Select((result, place) =>
            string.Create(CultureInfo.InvariantCulture, $"{2000 + place}-06-15,{result.Mark}{result.Value * scale}\n"));
        string table = "Date,Lead\n" + string.Concat(isReversed ? rows.Reverse() : rows);
        string options =
            string.Create(CultureInfo.InvariantCulture, $"--standard {standard * scale} --column Lead --decimal point");
        return (string)Call.Of($"{command} - {options} --format json", table).At("results.0.standard.verdict")!;
    }

    private sealed record Written(string Mark, decimal Value);
}
