using UnCensor.Data.Cells;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The contaminants data of the International Council for the Exploration of the Sea, read as OSPAR's HARSAT reads them.
/// </summary>
internal static class Ices
{
    private const string Flag = "qflag|censoring";
    private const string Matrix = "matrx|matrix";
    private const string DetectionLimit = "detli|limit_detection";
    private const string QuantificationLimit = "lmqnt|limit_quantification";

    public static Dialect Format { get; } = new()
    {
        Name = "ICES",
        Signature = [Flag, "param|determinand", $"munit|{DetectionLimit}"],
        Result = "value",
        Analyte = "param|determinand",
        Unit = "munit|unit",
        Date = "date|sdate|myear",
        Site = "statn|station_code|station_name",
        Bases = [Matrix, "basis"],
        Dividers = [new("species"), new("metpt|method_pretreatment") { BasisOf = Filtration, AppliesTo = HoldsWater }],
        Flags = [new(Flag, Flags)],
        Statuses = [new("vflag", () => CodeList.Only(Mark.Failed, "S", "~"))],
        Limits = [new(QuantificationLimit), new(DetectionLimit)],
    };

    // For sediment and biota the pretreatment is a way of drying or sieving.
    private static bool HoldsWater(Table table) => table.Known(Matrix)?.Values.Contains("WT", Text.Comparer) == true;

    private static string Filtration(string methods) =>
        methods.ToUpperInvariant().Split('~', '-').Any(part => part is "NF" or "NONE") ? "unfiltered" : "filtered";

    private static CodeList Flags() => new CodeList("~").WithSigns()
        .With(Mark.Nondetect, "D", DetectionLimit)
        .With(Mark.Nondetect, "Q", QuantificationLimit);
}
