using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The European Environment Agency's Waterbase, disaggregated data. The names are those of its downloads. The observation
/// statuses are unchecked.
/// </summary>
internal static class Waterbase
{
    private const string Determinand = "observedPropertyDeterminandLabel|observedPropertyDeterminandCode";

    public static Dialect Format { get; } = new()
    {
        Name = "EEA Waterbase",
        Signature = [Determinand],
        Result = "resultObservedValue",
        Analyte = Determinand,
        Unit = "resultUom",
        Date = "phenomenonTimeSamplingDate",
        Site = "monitoringSiteIdentifier",
        Bases = ["procedureAnalysedMatrix", "procedureAnalysedFraction"],
        Flags = [new("resultQualityObservedValueBelowLOQ", BelowLimit)],
        Statuses = [new("resultObservationStatus", () => CodeList.Only(Mark.Failed, "L M N O Z"))],
        Limits = [new("procedureLOQValue")],
    };

    private static CodeList BelowLimit() =>
        new CodeList().With(Mark.Nondetect, "1 1.0 true").With(Mark.Detect, "0 0.0 false");
}
