using UnCensor.Data;
using UnCensor.Reports.Runs;

namespace UnCensor.Cli;

/// <summary>Reads the value of --summary.</summary>
internal static class SummaryText
{
    public const string Example = "n=20,below=4,mean=20.468,variance=8.350";

    public static Summary Parse(string text, double? limit)
    {
        string[][] parts = [.. text.Split(',').Select(part => part.Split('=', StringSplitOptions.TrimEntries))];
        if (parts.Length != 4 || parts.Any(part => part.Length != 2))
        {
            throw new InputException($"--summary needs four figures, as in {Example}.");
        }

        return new Summary(
            Spellings.Whole(Value("n")),
            Spellings.Whole(Value("below")),
            limit,
            Spellings.Number(Value("mean")),
            Spellings.Number(Value("variance")));

        string Value(string name) => parts.FirstOrDefault(part => part[0].Equals(name, StringComparison.OrdinalIgnoreCase))?[1]
            ?? throw new InputException($"--summary lacks \"{name}\". Write it as in {Example}.");
    }
}
