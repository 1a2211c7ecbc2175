using UnCensor.Data.Cells;

namespace UnCensor.Data.Dialects;

/// <summary>
/// The US Geological Survey's National Water Information System. The codes are those in the legends at the top of its
/// files, and in the Survey's R packages. The sample types 1, 4, 6, 8 and B and the medium codes are unchecked.
/// </summary>
internal static class Nwis
{
    private static readonly KindColumn[] SampleTypes =
    [
        new("samp_type_cd|sample_type_cd", SampleKinds.Listed(controls: "1 2 3 4 6 8 B", duplicates: "5 7")),
        new("medium_cd", SampleKinds.Listed(controls: "OAQ", duplicates: "WSQ WGQ")),
    ];

    public static Dialect RowPerResult { get; } = new()
    {
        Name = "USGS NWIS",
        Signature = ["parm_cd|parameter_cd"],
        Result = "result_va",
        Analyte = "parameter_nm|parm_nm|parm_cd|parameter_cd",
        Date = "sample_dt",
        Site = "site_no",
        Flags = [new("remark_cd", Remarks)],
        Statuses = [new("dqi_cd", () => CodeList.Only(Mark.Failed, "Q X"))],
        Limits = [new("rpt_lev_va")],
        Kinds = SampleTypes,
    };

    public static Dialect RowPerSample { get; } = new()
    {
        Name = "USGS NWIS, a column per parameter",
        Signature = ["site_no", "sample_dt"],
        Date = "sample_dt",
        Site = "site_no",
        PairCodes = Remarks,
        Kinds = SampleTypes,
    };

    private static CodeList Remarks() => new CodeList().WithSigns()
        .With(Mark.Nondetect, "U R")
        .With(Mark.Trace, "M N")
        .With(Mark.Detect, "A E S V");
}
