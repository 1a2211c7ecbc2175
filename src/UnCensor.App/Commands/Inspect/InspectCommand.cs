using UnCensor.App.Requests;

namespace UnCensor.App.Commands;

/// <summary>The inspect command: how was the file read?</summary>
public static class InspectCommand
{
    public static Verb Verb { get; } = new(
        "inspect", "Show how a file is read.", [InspectChoices.AllRowsOption], (job, _, _) => new InspectRun(job))
    {
        Examples = ["sample:niagara-survey1.csv"],
    };
}
