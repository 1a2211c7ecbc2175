using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// France's Naïades, and the same data through Hub'Eau. The remark codes are Sandre's list 155, as its users quote it.
/// The remarks 5 and 6 and the qualification code are unchecked.
/// </summary>
internal static class Naiades
{
    private const string Remark = "CdRqAna|code_remarque|code_remarque_analyse";
    private const string DetectionLimit = "LdAna|limite_detection";
    private const string QuantificationLimit = "LqAna|limite_quantification";

    public static Dialect Format { get; } = new()
    {
        Name = "Naïades",
        Signature = [Remark],
        Result = "RsAna|resultat",
        Analyte = "LbLongParamètre|libelle_parametre|nom_param|CdParametre|code_parametre",
        Unit = "SymUniteMesure|symbole_unite",
        Date = "DatePrel|date_prelevement|date_debut_prelevement",
        Site = "CdStationMesureEauxSurface|code_station|code_bss",
        Bases = ["LbSupport|libelle_support", "LbFractionAnalysee|libelle_fraction|CdFractionAnalysee"],
        Flags = [new(Remark, Remarks)],
        Statuses = [new("CdQualAna|code_qualification", () => CodeList.Only(Mark.Failed, "2"))],
        Limits = [new(QuantificationLimit), new(DetectionLimit)],
    };

    // Under 4 the value is a code for present or absent, and no concentration.
    private static CodeList Remarks() => new CodeList()
        .With(Mark.Detect, "1")
        .With(Mark.Nondetect, "2", DetectionLimit)
        .With(Mark.Nondetect, "9 10", QuantificationLimit)
        .WithUnquantified("7", QuantificationLimit)
        .With(Mark.Above, "3 5 8")
        .With(Mark.Failed, "0 4 6");
}
