using UnCensor.App.Requests;

namespace UnCensor.App.Commands;

/// <summary>The options of inspect alone.</summary>
internal sealed record InspectChoices
{
    public static OptionEntry AllRowsOption { get; } = new OptionEntry(
        "--all-rows", "All rows", "List every row that was left out, however many there are.")
        .Switch(
            request => request.Own<InspectChoices>().ListsAllRows,
            (request, value) => request.WithOwn<InspectChoices>(own => own with { ListsAllRows = value }));

    public bool ListsAllRows { get; init; }
}
