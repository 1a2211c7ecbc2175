using UnCensor.Data.Doubts;

namespace UnCensor.Data.Tests;

/// <summary>Applies the remedies of the doubts about columns, as the command line would.</summary>
internal static class Remedied
{
    public static ReadOptions Options(ReadOptions options, Remedy remedy) => remedy.Settings.Aggregate(options, With);

    private static ReadOptions With(ReadOptions options, Setting setting) => setting.Flag switch
    {
        "--role" => options with { Roles = [.. options.Roles, GivenRole.Parse(setting.Value)] },
        "--column" => options with { Columns = [.. options.Columns, setting.Value] },
        "--flag" => options with { FlagColumn = setting.Value },
        "--nondetect" => options with { NondetectTexts = [.. options.NondetectTexts, setting.Value] },
        _ => throw new ArgumentException($"Unexpected remedy {setting}.", nameof(setting)),
    };
}
