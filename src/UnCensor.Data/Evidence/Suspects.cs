using UnCensor.Data.Building;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Evidence;

/// <summary>The series that show one sign of a misreading. They share one doubt, so that it is asked once.</summary>
internal sealed class Suspects(Layout layout, IEnumerable<SeriesDraft> drafts)
{
    public SeriesDraft[] Drafts { get; } = [.. drafts];

    public bool AreFound => Drafts.Length > 0;

    /// <summary>For a sentence: column "Lead", or columns "Lead", "Zinc".</summary>
    public string Place => Titles switch
    {
        [] => "the samples' columns",
        [var only] => $"column {InputException.Quote(only)}",
        _ => $"columns {InputException.List(Titles, 6)}",
    };

    private string[] Titles => field ??= layout.Shape == TableShape.CrossTab
        ? []
        : [.. Drafts.Select(draft => draft.Result.Values.Title).Distinct()];

    public void Raise(DoubtKind kind, string text, Remedy remedy, string? subject = null, bool refuses = false) =>
        Raise(new Doubt(kind, Titles is [var only] ? only : null, text, remedy) { Subject = subject, Refuses = refuses });

    /// <summary>A doubt of the same kind that was raised about a column before stands for this one too.</summary>
    public void RaiseUnlessAsked(Doubt doubt)
    {
        if (!WereAsked(doubt.Kind, doubt.Column))
        {
            Raise(doubt);
        }
    }

    public bool WereAsked(DoubtKind kind, string? column) =>
        layout.Doubts.Concat(Drafts.SelectMany(draft => draft.Doubts.Concat(draft.Result.Doubts)))
            .Any(other => other.Kind == kind && other.Column == column);

    public void Raise(Doubt doubt)
    {
        foreach (SeriesDraft draft in Drafts)
        {
            draft.Doubts.Add(doubt);
        }
    }
}
