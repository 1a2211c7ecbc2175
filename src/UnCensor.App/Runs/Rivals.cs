using UnCensor.Data;

namespace UnCensor.App.Runs;

/// <summary>The same job with its file read in other defensible ways. Each is read at its first use, if ever.</summary>
internal sealed class Rivals
{
    private readonly Lazy<Job?> _withExcluded;
    private readonly Lazy<Job?> _unchanged;
    private readonly Lazy<Job?> _withoutControls;
    private readonly Lazy<Job?> _withDuplicatesMerged;

    public Rivals(Job job)
    {
        _withExcluded = Reread(job, options => options with { Changes = options.Changes with { Exclusions = [] } });
        _unchanged = Reread(job, options => options with { Changes = new() });
        _withoutControls = Reread(job, options => options with { Controls = ControlRule.Drop });
        _withDuplicatesMerged = Reread(job, options => options with { Duplicates = DuplicateRule.Mean });
    }

    public Job? WithExcluded => _withExcluded.Value;

    /// <summary>Without the user's exclusions, edits and deletions.</summary>
    public Job? Unchanged => _unchanged.Value;

    public Job? WithoutControls => _withoutControls.Value;

    public Job? WithDuplicatesMerged => _withDuplicatesMerged.Value;

    private static Lazy<Job?> Reread(Job job, Func<ReadOptions, ReadOptions> change) => new(() =>
    {
        try
        {
            return job.Data is { } data ? new Job(job.Request, data.With(change(data.Options))) : null;
        }
        catch (InputException)
        {
            // A reading that the file does not allow, such as duplicates without dates to pair them, is no rival.
            return null;
        }
    });
}
