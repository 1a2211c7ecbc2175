namespace UnCensor.Data.Dialects;

/// <summary>The Water Quality Archive of England's Environment Agency. The names are those of its downloads.</summary>
internal static class EnvironmentAgency
{
    private const string Determinand = "determinand.label|determinand.prefLabel|determinand.definition";

    public static Dialect Format { get; } = new()
    {
        Name = "UK Environment Agency",
        Signature = [Determinand],
        Result = "result",
        Analyte = Determinand,
        Unit = "determinand.unit.label|unit",
        Date = "sample.sampleDateTime|phenomenonTime",
        Site = "sample.samplingPoint.notation|samplingPoint.notation",
        Bases = ["sample.sampledMaterialType.label|sampleMaterialType"],
        Flags = [new("resultQualifier.notation", () => new CodeList().WithSigns())],
    };
}
