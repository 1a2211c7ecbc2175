using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>The European Food Safety Authority's Standard Sample Description.</summary>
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

        // A food's code may go on with facets, such as its packaging, after a #.
        Dividers = [new("sampMatCode|sampMatCode.base|prodCode") { BasisOf = code => code.Split('#')[0] }],
        Flags =
        [
            new("resType", ResultTypes),
            new("resQualValue", Screenings) { CountsWhere = new("resType", type => Text.Comparer.Equals(type, "BIN")) },
        ],
        Limits = [new("resLOQ"), new("resLOD"), new("CCalpha"), new("CCbeta")],
    };

    // A positive screening has no value, and to drop it would make the mean too low.
    private static CodeList Screenings() =>
        new CodeList().With(Mark.Nondetect, "NEG", limit: "CCbeta").With(Mark.Above, "POS");

    private static CodeList ResultTypes() => new CodeList()
        .With(Mark.Detect, "VAL BIN")
        .With(Mark.Above, "AWR")
        .With(Mark.Nondetect, "LOD", limit: "resLOD")
        .With(Mark.Nondetect, "LOQ", limit: "resLOQ")
        .With(Mark.Nondetect, "CCA", limit: "CCalpha")
        .With(Mark.Nondetect, "CCB", limit: "CCbeta");
}
