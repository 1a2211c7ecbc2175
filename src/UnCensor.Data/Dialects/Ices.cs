using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The contaminants data of the International Council for the Exploration of the Sea. The codes are unchecked.
/// </summary>
internal static class Ices
{
    private const string Flag = "qflag|censoring";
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
        Bases = ["matrx|matrix", "basis"],
        Flags = [new(Flag, Flags)],
        Limits = [new(QuantificationLimit), new(DetectionLimit)],
    };

    private static CodeList Flags() => new CodeList("~").WithSigns()
        .With(Mark.Nondetect, "D", DetectionLimit)
        .With(Mark.Nondetect, "Q", QuantificationLimit);
}
