using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>British Columbia's Environmental Monitoring System. The codes are unchecked.</summary>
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
    };
}
