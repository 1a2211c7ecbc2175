using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The European Environment Agency's Waterbase, disaggregated data. The names are those of its downloads, and the statuses
/// those of its data dictionary, as its users quote it. The status Z is unchecked.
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
        Dividers = [new("parameterSpecies")],
        Flags = [new("resultQualityObservedValueBelowLOQ", BelowLimit)],
        Statuses =
        [
            new("resultObservationStatus", () => new CodeList().With(Mark.Detect, "A X Y").With(Mark.Failed, "L M N O W Z")),
            new("metadata_observationStatus", () => new CodeList().With(Mark.Detect, "A V").With(Mark.Failed, "U")),
        ],
        Limits = [new("procedureLOQValue")],
    };

    private static CodeList BelowLimit() =>
        new CodeList().With(Mark.Nondetect, "1 1.0 true").With(Mark.Detect, "0 0.0 false");
}
