namespace UnCensor.Data.Changes;

/// <summary>A text for one place: the new contents of a cell, or the reason for excluding a result.</summary>
public sealed record Annotation(CellAddress At, string Text)
{
    /// <summary>Reads ROW[:COLUMN]=TEXT.</summary>
    public static Annotation Parse(string text) => text.Split('=', 2) is [var address, var rest]
        ? new Annotation(CellAddress.Parse(address), rest.Trim())
        : throw new InputException($"{InputException.Quote(text)} has no \"=\". Write ROW=TEXT or ROW:COLUMN=TEXT.");

    public static Annotation ParseReason(string text) =>
        text.Contains('=', StringComparison.Ordinal) && Parse(text) is { Text.Length: > 0 } exclusion
            ? exclusion
            : throw new InputException(
                $"{InputException.Quote(text)} gives no reason. Write ROW=REASON, such as '41=bottle broken'.");

    public override string ToString() => $"{At}={Text}";
}

/// <summary>What the user changed in the data. The file itself is never touched.</summary>
public sealed record DataChanges
{
    /// <summary>New contents of cells. A row after the file's last is added.</summary>
    public IReadOnlyList<Annotation> Edits { get; init; } = [];

    /// <summary>Entries that are no results at all.</summary>
    public IReadOnlyList<CellAddress> Deletions { get; init; } = [];

    /// <summary>Real results that are set aside, each with its reason. Reports give the answer with them too.</summary>
    public IReadOnlyList<Annotation> Exclusions { get; init; } = [];

    /// <summary>Stored changes that found no row. They change nothing, and head every report.</summary>
    public IReadOnlyList<LostChange> Lost { get; init; } = [];

    public IEnumerable<CellAddress> Addresses => [.. Edits.Concat(Exclusions).Select(change => change.At), .. Deletions];

    /// <summary>A later edit of a cell replaces the earlier one.</summary>
    public DataChanges With(Annotation[] edits) =>
        this with { Edits = [.. Edits.ExceptBy(edits.Select(edit => edit.At), edit => edit.At), .. edits] };

    internal DataChanges With(ChangeKind kind, CellAddress address, string text) => kind switch
    {
        ChangeKind.Exclusion => this with { Exclusions = [.. Exclusions, new Annotation(address, text)] },
        ChangeKind.Edit => this with { Edits = [.. Edits, new Annotation(address, text)] },
        _ => this with { Deletions = [.. Deletions, address] },
    };

    /// <summary>Whether the cell is edited already or, for the other kinds, the result is set aside already.</summary>
    internal bool Clashes(ChangeKind kind, CellAddress address) => kind == ChangeKind.Edit
        ? Edits.Any(edit => edit.At.Overlaps(address))
        : Exclusions.Select(exclusion => exclusion.At).Concat(Deletions).Any(address.Overlaps);
}
