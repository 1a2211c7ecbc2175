using UnCensor.App.Commands;
using UnCensor.App.Requests;

namespace UnCensor.App.Tests;

public sealed class RepeatCommandTests
{
    [Theory]
    [InlineData("lab.csv", true, "Command")]
    [InlineData("$5 site.csv", true, "Command in PowerShell", "Command in cmd")]
    [InlineData("$5 site.csv", false, "Command")]
    public void ShellsThatQuoteDifferentlyGetACommandEach(string file, bool onWindows, params string[] labels)
    {
        KeyValuePair<string, string>[] commands = CommandText.ByShell(new Request(EstimateCommand.Verb) { File = file }, onWindows);
        Assert.Equal(labels, commands.Select(command => command.Key));
        Assert.All(commands, command => Assert.Matches(@"\Auncensor estimate [^\n]+\z", command.Value));
    }
}
