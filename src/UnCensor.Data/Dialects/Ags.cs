using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The groups of chemical results in AGS4. The headings of ERES and GCHM agree with public copies of the dictionary;
/// those of ELRG, and the codes of the result types, are unchecked.
/// </summary>
internal static class Ags
{
    public static Dialect Format { get; } = new()
    {
        Name = "AGS4",
        Signature = [InAnyGroup("NAME", "CODE")],
        Result = InAnyGroup("RTXT", "RVAL", "RESL"),
        Analyte = InAnyGroup("NAME", "CODE"),
        Unit = InAnyGroup("RUNI", "UNIT"),
        Date = "SAMP_DTIM",
        Site = "LOCA_ID",
        Bases = [InAnyGroup("MATX", "TTYP"), InAnyGroup("TORD"), InAnyGroup("BAS"), InAnyGroup("LMTH")],
        Flags =
        [
            new(InAnyGroup("DETF"), () => new CodeList().With(Mark.Detect, "Y Yes").With(Mark.Nondetect, "N No")),
            new(InAnyGroup("IQLF"), Qualifiers),
            new(InAnyGroup("LQLF"), Qualifiers),
        ],
        Statuses = [new(InAnyGroup("RRES"), () => CodeList.Only(Mark.Superseded, "No N"))],
        Limits =
        [
            new(InAnyGroup("RDLM", "DLM"), InAnyGroup("DUNI")),
            new(InAnyGroup("QLM"), InAnyGroup("DUNI")),
            new(InAnyGroup("MDLM"), InAnyGroup("DUNI")),
        ],
        Kinds = [new(InAnyGroup("RTCD"), SampleKinds.Listed("SUR IS SC"))],
    };

    private static CodeList Qualifiers() => CodeList.OfLaboratories().WithSigns();

    private static string InAnyGroup(params string[] endings) =>
        string.Join('|', endings.Select(ending => $"ERES_{ending}|ELRG_{ending}|GCHM_{ending}"));
}
