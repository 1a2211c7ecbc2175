using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>The Electronic Deliverable Format of California's GeoTracker. The codes are unchecked.</summary>
internal static class GeoTracker
{
    public static Dialect Format { get; } = new()
    {
        Name = "GeoTracker (EDF)",
        Signature = ["PARLABEL", "PARVQ"],
        Result = "PARVAL",
        Analyte = "PARLABEL",
        Unit = "UNITS",
        Date = "LOGDATE",
        Site = "FIELD_PT_NAME|LOCID",
        Bases = ["MATRIX", "BASIS"],
        Flags = [new("PARVQ", Qualifiers)],
        Limits = [new("REPDL"), new("LABDL")],
        Kinds =
        [
            new("QCCODE", SampleKinds.Listed("BD BS CC IC KD LB MS NC RM RS SD", "LR")),
            new("PARVQ", SampleKinds.Listed("SU IN")),
        ],
    };

    private static CodeList Qualifiers() => new CodeList().WithSigns()
        .With(Mark.Nondetect, "ND")
        .With(Mark.Trace, "TR")
        .With(Mark.Detect, "TI SU IN")
        .With(Mark.Failed, "NR");
}
