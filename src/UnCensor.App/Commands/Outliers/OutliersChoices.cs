using UnCensor.App.Requests;
using UnCensor.Data;
using UnCensor.Outliers;

namespace UnCensor.App.Commands;

/// <summary>The options of outliers alone.</summary>
internal sealed record OutliersChoices
{
    public static OptionEntry MostOption { get; } = new OptionEntry(
        "--most", "Most outliers", "How many outliers to look for, up to 10. By default 3 or more, and all of a distant group.")
    { Placeholder = "R" }
        .Optional(
            text => Spellings.Whole(text, 1, OutlierTest.MostSuspects),
            most => Figures.Count(most),
            request => request.Own<OutliersChoices>().Most,
            (request, value) => request.WithOwn<OutliersChoices>(own => own with { Most = value }));

    /// <summary>Null leaves it to the size of the series.</summary>
    public int? Most { get; init; }
}
