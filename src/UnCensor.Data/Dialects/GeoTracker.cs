using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The Electronic Deliverable Format of California's GeoTracker. The codes are its help desk's; TR is unchecked.
/// Its reports keep the codes under plainer headings.
/// </summary>
internal static class GeoTracker
{
    public static Dialect Format { get; } = new()
    {
        Name = "GeoTracker (EDF)",
        Signature = ["PARLABEL|PARAMETER", "PARVQ"],
        Result = "PARVAL|VALUE",
        Analyte = "PARLABEL|PARAMETER",
        Unit = "UNITS",
        Date = "LOGDATE|SAMP_DATE",
        Site = "FIELD_PT_NAME|LOCID",
        Bases = ["MATRIX", "BASIS"],
        Flags = [new("PARVQ", Qualifiers)],
        Statuses = [new("PVCCODE", PrimaryValues)],
        Limits = [new("REPDL|RL"), new("LABDL|MDL")],
        Kinds =
        [
            new("QCCODE", KindOf),
            new("PARVQ", SampleKinds.Listed("SU IN")),
        ],
    };

    // The others confirm the primary result, or are the dilution that the laboratory did not choose.
    private static CodeList PrimaryValues() => new CodeList().With(Mark.Detect, "PR").With(Mark.Superseded, "1C 2C MS SR");

    // Every code but those of a client's sample and its replicate is the laboratory's own quality control.
    private static SampleKind KindOf(string code)
    {
        if (Marks.IsBlank(code) || code.StartsWith("CS", StringComparison.OrdinalIgnoreCase))
        {
            return SampleKind.Ordinary;
        }

        return code.StartsWith("LR", StringComparison.OrdinalIgnoreCase) ? SampleKind.Duplicate : SampleKind.Control;
    }

    private static CodeList Qualifiers() => new CodeList().WithSigns()
        .With(Mark.Nondetect, "ND")
        .With(Mark.Trace, "TR")
        .With(Mark.Detect, "TI SU IN")
        .With(Mark.Failed, "NR");
}
