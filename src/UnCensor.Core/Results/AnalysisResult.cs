using System.Diagnostics.CodeAnalysis;
using UnCensor.Wording;

namespace UnCensor;

/// <summary>An answer or the reason there is none, with the warnings that belong beside it.</summary>
/// <typeparam name="T">The kind of answer.</typeparam>
public sealed class AnalysisResult<T>
    where T : class
{
    internal AnalysisResult(Refusal refusal, IReadOnlyList<Caution>? cautions = null)
    {
        Refusal = refusal;
        Cautions = cautions ?? [];
    }

    internal AnalysisResult(T answer, IReadOnlyList<Caution> cautions)
    {
        Answer = answer;
        Cautions = cautions;
    }

    /// <summary>The answer; null exactly when there is a <see cref="Refusal"/>.</summary>
    public T? Answer { get; }

    /// <summary>Why there is no answer.</summary>
    public Refusal? Refusal { get; }

    /// <summary>Reasons for caution, in plain words.</summary>
    public IReadOnlyList<string> Warnings => field ??= [.. Provisos.Concat(Cautions).Select(caution => caution.Text)];

    /// <summary>The warnings that a report lists below its answer.</summary>
    internal IReadOnlyList<Caution> Cautions { get; }

    /// <summary>The warnings that a report words within its answer.</summary>
    internal IReadOnlyList<Caution> Provisos { get; init; } = [];

    [MemberNotNullWhen(true, nameof(Refusal))]
    [MemberNotNullWhen(false, nameof(Answer))]
    internal bool IsRefused => Refusal is not null;
}
