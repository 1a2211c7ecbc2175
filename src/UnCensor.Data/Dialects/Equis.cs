using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>EarthSoft's EQuIS. Each agency adapts its lists, so these are the common codes, and unchecked.</summary>
internal static class Equis
{
    private const string Final = "interpreted_qualifiers";

    public static Dialect Deliverable { get; } = new()
    {
        Name = "EQuIS",
        Signature = ["detect_flag", "chemical_name|cas_rn"],
        Result = "result_value|result_numeric|result_text",
        Analyte = "chemical_name|cas_rn",
        Unit = "result_unit",
        Date = "sample_date",
        Site = "sys_loc_code|loc_name",
        Bases = ["total_or_dissolved|T_or_D|fraction", "basis"],
        Flags =
        [
            new("detect_flag", DetectFlags),
            new("lab_qualifiers", CodeList.OfLaboratories) { CountsWhere = new(Final, Marks.IsBlank) },
            new("validator_qualifiers", CodeList.OfLaboratories) { CountsWhere = new(Final, Marks.IsBlank) },
            new(Final, CodeList.OfLaboratories),
        ],
        Statuses = [new("reportable_result", () => CodeList.Only(Mark.Superseded, "No N"))],
        Limits =
        [
            new("reporting_detection_limit", "detection_limit_unit"),
            new("quantitation_limit", "detection_limit_unit"),
            new("method_detection_limit", "detection_limit_unit"),
        ],
        Kinds =
        [
            new(
                "sample_type_code",
                SampleKinds.Listed("AB EB FB LB MB RB TB BD BS BSD FS KD LCS LCSD MS MSD SD RM", "FD FR LR RD")),
            new("result_type_code", SampleKinds.Listed("SUR SURR IS SC")),
        ],
    };

    /// <summary>A report adds the result and its limit converted to one unit.</summary>
    public static Dialect Report { get; } = Deliverable with
    {
        Name = "EQuIS report",
        Result = "report_result_value",
        Unit = "report_result_unit",
        Limits = [new("report_result_limit"), .. Deliverable.Limits],
    };

    private static CodeList DetectFlags() => new CodeList().WithSigns()
        .With(Mark.Detect, "Y Yes")
        .With(Mark.Nondetect, "N No")
        .With(Mark.Trace, "TR");
}
