using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// British Columbia's Environmental Monitoring System. The sample classes are those of the province's package rems. The
/// letter M, the index F, and that a "Reference" is a standard, are unchecked.
/// </summary>
internal static class BcEms
{
    public static Dialect Format { get; } = new()
    {
        Name = "BC EMS",
        Signature = ["RESULT_LETTER", "PARAMETER|PARAMETER_CODE"],
        Result = "RESULT",
        Analyte = "PARAMETER|PARAMETER_CODE",
        Unit = "UNIT",
        Date = "COLLECTION_START",
        Site = "EMS_ID",
        Bases = ["SAMPLE_STATE"],
        Flags = [new("RESULT_LETTER", () => new CodeList().WithSigns().With(Mark.Detect, "M"))],
        Statuses = [new("QA_INDEX_CODE", () => CodeList.Only(Mark.Failed, "F"))],
        Limits = [new("METHOD_DETECTION_LIMIT", "MDL_UNIT")],
        Kinds =
        [
            new("SAMPLE_CLASS", KindOfClass),
            new("SAMPLE_CLASS_CODE", SampleKinds.Listed("BLE BLF BLL REF RPC SPK", "REP RP RPP RPQ")),
        ],
    };

    // The blanks, spikes and other replicates are known by those words, as in any file.
    private static SampleKind KindOfClass(string name) =>
        Text.Skeleton(name) is "reference" or "replicateknownconcentration" ? SampleKind.Control : SampleKind.Ordinary;
}
