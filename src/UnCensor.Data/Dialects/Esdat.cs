using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>ESdat's chemistry files and exports. The qualifiers R and U, and the field's sample types, are unchecked.</summary>
internal static class Esdat
{
    private const string Final = "Final_Qualifier";

    public static Dialect Format { get; } = new()
    {
        Name = "ESdat",
        Signature = ["ChemCode|OriginalChemName|ChemName", "Prefix"],
        Result = "Result",
        Analyte = "ChemName|OriginalChemName|ChemCode",
        Unit = "Result_Unit",
        Date = "Sampled_Date_Time|Sampled_Date",
        Site = "Location_Code|LocCode",
        Bases = ["Total_or_Filtered"],
        Flags =
        [
            new("Prefix", () => new CodeList().WithSigns()),
            new("Lab_Qualifier", CodeList.OfLaboratories) { CountsWhere = new(Final, Marks.IsBlank) },
            new("Validation_Qualifier", CodeList.OfLaboratories) { CountsWhere = new(Final, Marks.IsBlank) },
            new(Final, CodeList.OfLaboratories),
        ],
        Limits = [new("EQL", "EQL_Units|Limit_Units")],
        Kinds =
        [
            new(
                "Sample_Type",
                SampleKinds.Listed(
                    "MB SB LCS LCS_D MS MS_D NCP SRM CRM Field_B Trip_B Trip_S Rinsate",
                    "Field_D Interlab_D LAB_D LAB_T")),
            new("Result_Type", SampleKinds.Listed("SUR SC")),
        ],
    };
}
