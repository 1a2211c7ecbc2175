using System.Globalization;
using CsCheck;

namespace UnCensor.Cli.Tests;

/// <summary>What must hold of the verdict for any data, in every command that gives one.</summary>
public sealed class VerdictPropertyTests
{
    private const int Tries = 40;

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
    public void AWorseResultNeverTurnsAnExceedanceIntoAPass(string command) =>
        Gen.Select(AnyResults, AnyStandard, Gen.Int[0, 15], Gen.Int[0, 80]).Sample(
            (results, standard, place, rise) =>
            {
                if (VerdictOf(command, results, standard) != "exceeds")
                {
                    return;
                }

                Written old = results[place % results.Length];
                Assert.All(
                    [new Written("", old.Value + rise / 10m), new Written(">", old.Value)],
                    worse => Assert.NotEqual(
                        "meets",
                        VerdictOf(command, [.. results.Select((one, at) => at == place % results.Length ? worse : one)], standard)));
            },
            iter: Tries);

    [Theory]
    [MemberData(nameof(Commands))]
    public void NeitherTheUnitNorTheOrderOfRowsChangesTheVerdict(string command) =>
        Gen.Select(AnyResults, AnyStandard).Sample(
            (results, standard) => Assert.Equal(
                VerdictOf(command, results, standard),
                VerdictOf(command, results, standard, scale: 0.001m, isReversed: true)),
            iter: Tries / 2);

    [Fact]
    public void RaisingTheLowestResultsNeverPassesWhatExceeded() =>
        Gen.Select(AnyResults, AnyStandard, Gen.Int[1, 100]).Sample(
            (results, standard, percent) =>
            {
                decimal floor = standard * percent / 100;
                Written[] raised = [.. results.Select(one => one.Value < floor ? new Written("", floor) : one)];
                Assert.NotEqual(
                    ("exceeds", "meets"),
                    (VerdictOf("estimate --side upper", results, standard), VerdictOf("estimate --side upper", raised, standard)));
            },
            iter: 10 * Tries);

    private static string VerdictOf(
        string command, Written[] results, decimal standard, decimal scale = 1, bool isReversed = false)
    {
        IEnumerable<string> rows = results.Select((result, place) =>
            string.Create(CultureInfo.InvariantCulture, $"{2000 + place}-06-15,{result.Mark}{result.Value * scale}\n"));
        string table = "Date,Lead\n" + string.Concat(isReversed ? rows.Reverse() : rows);
        string options = string.Create(CultureInfo.InvariantCulture, $"--standard {standard * scale} --column Lead --decimal point");
        return (string)Call.Of($"{command} - {options} --format json", table).At("results.0.standard.verdict")!;
    }

    private sealed record Written(string Mark, decimal Value);
}
