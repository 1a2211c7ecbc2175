using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>The European Food Safety Authority's Standard Sample Description. The codes are unchecked.</summary>
internal static class Efsa
{
    public static Dialect Format { get; } = new()
    {
        Name = "EFSA (SSD)",
        Signature = ["resType", "resLOQ|resLOD"],
        Result = "resVal",
        Analyte = "paramText|paramName|paramCode",
        Unit = "resUnit",
        Date = "sampDate|sampY",
        Site = "sampId|labSampCode",
        Bases = ["exprResType|exprRes"],
        Flags = [new("resType", ResultTypes)],
        Limits = [new("resLOQ"), new("resLOD"), new("CCalpha"), new("CCbeta")],
    };

    private static CodeList ResultTypes() => new CodeList()
        .With(Mark.Detect, "VAL BIN")
        .With(Mark.Nondetect, "LOD", limit: "resLOD")
        .With(Mark.Nondetect, "LOQ", limit: "resLOQ")
        .With(Mark.Nondetect, "CCA", limit: "CCalpha")
        .With(Mark.Nondetect, "CCB", limit: "CCbeta");
}
