using UnCensor.Wording;

namespace UnCensor.Proucl;

/// <summary>The upper limits of the mean that ProUCL lists for a sample, and those that its rules suggest.</summary>
public sealed class UclAnswer
{
    private UclAnswer(UclTable table, bool hasRanges)
    {
        Table = table;
        Rows = [.. table.Kinds.Select(kind => new UclRow(kind, table.Limit(kind)))];
        Suggested = hasRanges ? [] : [.. table.Suggested.Select(kind => Rows.First(row => row.Kind == kind))];
    }

    /// <summary>The ordinary mean or, with nondetects, Kaplan-Meier's.</summary>
    public double Mean => Table.Moments.Mean;

    /// <summary>Every row that applies to the sample.</summary>
    public IReadOnlyList<UclRow> Rows { get; }

    /// <summary>The rows that ProUCL's rules suggest. Where there are none, a warning says why.</summary>
    public IReadOnlyList<UclRow> Suggested { get; }

    internal UclTable Table { get; }

    internal static AnalysisResult<UclAnswer> Find(Sample sample, AnalysisOptions options, CancellationToken cancellation)
    {
        Outcome<UclTable> table = UclTable.Of(sample, options, cancellation);
        if (table.IsRefused)
        {
            return new(table.Refusal);
        }

        UclAnswer answer = new(table.Value, hasRanges: sample.Ranges.Count > 0);
        return new(answer, table.Value.Warnings) { Provisos = [OnSuggestion(sample, table.Value)] };
    }

    private static Caution OnSuggestion(Sample sample, UclTable table)
    {
        if (sample.Ranges.Count > 0)
        {
            return new Caution.TableLeavesOutRanges(sample.Ranges.Count);
        }

        return table.WhyNoSuggestion is { } cause ? new Caution.NothingSuggested(cause) : new Caution.SuggestionFallsShort();
    }
}

/// <summary>One row of ProUCL's table.</summary>
public sealed class UclRow
{
    internal UclRow(UclKind kind, Computed limit)
    {
        Kind = kind;
        Limit = limit;
    }

    /// <summary>The method.</summary>
    public UclKind Kind { get; }

    /// <summary>The one-sided upper limit; null exactly when there is a <see cref="Refusal"/>.</summary>
    public double? Upper => Limit.Value;

    /// <summary>Why this method gives no limit.</summary>
    public Refusal? Refusal => Limit.Refusal;

    internal Computed Limit { get; }
}
