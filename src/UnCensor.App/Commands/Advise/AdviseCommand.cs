using UnCensor.App.Requests;

namespace UnCensor.App.Commands;

/// <summary>The advise command: which model fits, and which method does best on data like these?</summary>
public static class AdviseCommand
{
    public static Verb Verb { get; } = new(
        "advise", "Check the models, try the methods by simulation, and recommend one.", OptionTable.OfEstimates, AdviceRun.Of)
    {
        Examples = ["sample:Epa.dat --dl 2.5"],
    };
}
