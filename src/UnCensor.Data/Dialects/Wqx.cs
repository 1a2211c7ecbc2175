using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The US Water Quality Exchange, as the Water Quality Portal gives it out. The conditions, qualifiers and activity types
/// are those of the reference tables in the EPA's package EPATADA. The result statuses are unchecked, but for "Rejected".
/// </summary>
internal static class Wqx
{
    private const string QualifiedDetects =
        "$ & ( ) * + ^ = A AC AL ALK ALT AP AR B BAC BS BSR BT BVER C C25 CAJ CBG CBL CC CDI CG CKB CKBJ CKG "
            + "CKJ CLC CNT CON CSR D DE DEC "
        + "DI DOM DT E ECI EE EFAI EMPC ESD EST EVA EVAD EVID F FDB FDC FDL FEQ FFB FFD FFS FFT FH FIS FL FLA "
        + "FLC FLD FLS FMD FMS FPC FPP "
        + "FPR FQC FRS FSD FSL FSP FUB G GR4 GXB H H2 H3 HE HH HIB HICC HIM HLBL HMSD HMSR HNRO HQ HTH HVER I "
        + "ICA INT IQCOL IS ISAC ISP "
        + "ISR ISR** ITNA ITNM J J+ J- J-1 J-R JCN KCF KCX L LCS LF LICC LIS LLBL LLS LMSD LMSR LNRO LO LOB "
        + "LOPR LQ LR LSSR LVER M6F MDL "
        + "MI MSD MSR N NA NFNS NHS NN NPNF NRB NRO NRS NW O OA3 OS3 OTHER OUT P PB PK PP PPD PQL PRE Q QC "
        + "QCI RA RC REX RIN RLRS RMAX "
        + "RNAF RP RPDX RPO RR RV RVB S2 SBB SCA SCF SCP SCX SD%EL SDROL SLB SM SS SSR SSRV SUS T TMLF TOC TT UDL "
        + "UDQ UNC V VS VVRR VVRR2 ZZ";

    /// <summary>The narrow and the full profile. The narrow one has no limits.</summary>
    public static Dialect Version2 { get; } = new()
    {
        Name = "Water Quality Portal (WQX)",
        Signature = ["CharacteristicName"],
        Result = "ResultMeasureValue",
        Analyte = "CharacteristicName",
        Unit = "ResultMeasure/MeasureUnitCode",
        Date = "ActivityStartDate",
        Site = "MonitoringLocationIdentifier",
        Bases = ["ResultSampleFractionText", "ResultWeightBasisText"],
        Flags = [new("ResultDetectionConditionText", Conditions), new("MeasureQualifierCode", Qualifiers)],
        Statuses = [new("ResultStatusIdentifier", Statuses)],
        Limits =
        [
            new(
                "DetectionQuantitationLimitMeasure/MeasureValue",
                "DetectionQuantitationLimitMeasure/MeasureUnitCode",
                "DetectionQuantitationLimitTypeName"),
        ],
        Kinds = [new("ActivityTypeCode", KindOfActivity)],
    };

    public static Dialect Version3 { get; } = new()
    {
        Name = "Water Quality Portal (WQX 3.0)",
        Signature = ["Result_Characteristic"],
        Result = "Result_Measure",
        Analyte = "Result_Characteristic",
        Unit = "Result_MeasureUnit",
        Date = "Activity_StartDate",
        Site = "Location_Identifier",
        Bases = ["Result_SampleFraction", "Result_WeightBasis"],
        Flags = [new("Result_ResultDetectionCondition", Conditions), new("Result_MeasureQualifierCode", Qualifiers)],
        Statuses = [new("Result_MeasureStatusIdentifier", Statuses)],
        Limits =
        [
            new("DetectionLimit_MeasureA", "DetectionLimit_MeasureUnitA", "DetectionLimit_TypeA"),
            new("DetectionLimit_MeasureB", "DetectionLimit_MeasureUnitB", "DetectionLimit_TypeB"),
        ],
        Kinds = [new("Activity_TypeCode", KindOfActivity)],
    };

    private static CodeList Conditions() => new CodeList { Otherwise = Marks.Of }
        .With(
            Mark.Nondetect,
            "Not Detected|Not Detected at Detection Limit|Not Detected at Reporting Limit|Not Present|"
            + "Below Daily Detection Limit|Below Detection Limit|Below Long-term Blank-basd Dt "
            + "Limit|Below Method Detection Limit|"
            + "Below Reporting Limit|Below Sample-specific Detect Limit|Below System Detection Limit|*Non-detect")
        .WithUnquantified("Present Below Quantification Limit").WithUnquantified("*Present <QL")
        .With(Mark.Trace, "Detected Not Quantified|Between Inst Detect and Quant Limit|Trace|*Present")
        .With(Mark.Above, "Present Above Quantification Limit|Above Operating Range|*Present >QL")
        .With(
            Mark.Failed,
            "Not Reported|*Not Reported|Unable to Measure|Reported in Raw Data (attached)|Systematic Contamination")
        .With(Mark.Detect, "High Moisture|Value Decensored");

    private static CodeList Qualifiers() => new CodeList(";,").WithSigns()
        .With(Mark.Detect, QualifiedDetects)
        .With(Mark.Nondetect, "U UJ DL IDL K KK LT BQL BRL CUG RNON <2B")
        .With(Mark.Trace, "2-5B D>T LTGTE PNQ")
        .With(Mark.Above, "GT LL")
        .With(Mark.Failed, "R NLBL NLRO CAN CBC EER JCW LAC LBF NAI NRP NRR NSQ");

    private static CodeList Statuses() => CodeList.Only(Mark.Failed, "Rejected");

    private static SampleKind KindOfActivity(string type)
    {
        bool Says(params string[] words) => words.Any(word => type.Contains(word, StringComparison.OrdinalIgnoreCase));

        if (!Says("Quality Control", "Negative Control", "Positive Control"))
        {
            return SampleKind.Ordinary;
        }

        bool repeats = Says("Replicate", "Duplicate", "Split", "Re-Analysis", "Sensitivity");
        return repeats && !Says("Blank", "Spike", "Standard") ? SampleKind.Duplicate : SampleKind.Control;
    }
}
