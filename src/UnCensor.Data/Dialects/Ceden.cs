using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The California Environmental Data Exchange Network. What is rejected, and what is no sample of a site, follows the
/// State Water Resources Control Board's data-quality script. The compliance code and the duplicates' types are unchecked.
/// </summary>
internal static class Ceden
{
    private const string Qualifier = "ResultQualCode|ResQualCode";

    private const string RejectingQaCodes =
        "BT FDO FEU FIA FIF FIV FNM FS FTD FTT FUD LRGN LRIL LRIP LRIU LRJ LRJA LRM LRQ LST R RIP RIU RJ RLST TR "
        + "VFIF VFNM VR VRBS VRBZ VRDO VRGN VRIL VRIP VRIU VRJ VRLB VRLST VRVQ VTR VVQ";

    private const string ControlTypes =
        "LabBlank CompBLDup LCS CRM FieldBlank FieldBLBlank TravelBlank EquipBlank DLBlank FilterBlank BottleBlank MS MSBLDup";

    public static Dialect Format { get; } = new()
    {
        Name = "CEDEN",
        Signature = [Qualifier, "StationCode|QACode|SampleTypeCode"],
        Result = "Result",
        Analyte = "Analyte|AnalyteName",
        Unit = "Unit|UnitName",
        Date = "SampleDate",
        Site = "StationCode",
        Bases = ["FractionName", "MatrixName"],
        Flags = [new(Qualifier, Qualifiers)],
        Statuses =
        [
            new("QACode", () => CodeList.Only(Mark.Failed, RejectingQaCodes, ",:")),
            new("BatchVerification|BatchVerificationCode", () => CodeList.Only(Mark.Failed, "VCN VR", ",:")),
            new("ComplianceCode", () => CodeList.Only(Mark.Failed, "Rej")),
        ],
        Limits = [new("RL"), new("MDL")],
        Kinds =
        [
            new(
                "SampleTypeCode",
                SampleKinds.Listed(ControlTypes, "FieldBLDup FieldBLDup_Grab FieldBLDup_Int FieldBLDup_Split FieldDup")),
            new("StationCode", SampleKinds.Listed("LABQA LABQA_SWAMP FIELDQA FIELDQA_SWAMP 000NONPJ 000NONSW")),
            new("MatrixName", SampleKinds.Listed("blankwater labwater blankmatrix")),
            new("CollectionReplicate", SampleKinds.AfterTheFirst),
            new("ResultsReplicate|LabReplicate", SampleKinds.AfterTheFirst),
        ],
    };

    private static CodeList Qualifiers() => new CodeList().WithSigns()
        .With(Mark.Nondetect, "ND", limit: "MDL")
        .With(Mark.Trace, "DNQ", limit: "RL")
        .With(Mark.Detect, "/oC A CG COL JF NSI P PA w/C")
        .With(Mark.Failed, "NA NR NRS NRT");
}
