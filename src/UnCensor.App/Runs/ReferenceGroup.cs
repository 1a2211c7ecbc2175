using UnCensor.Data;

namespace UnCensor.App.Runs;

/// <summary>Finds the group that --reference names. Letter case and outer spaces do not count.</summary>
internal sealed class ReferenceGroup
{
    private readonly string _name;

    /// <summary>The column whose text it is; null where it is the whole name of a group.</summary>
    private readonly int? _column;

    /// <exception cref="InputException">There are no groups, or none of that name.</exception>
    public ReferenceGroup(string name, Job job)
    {
        _name = name.Trim();
        job.RequireGroups("--reference");
        if (!job.Series.Any(Holds))
        {
            _column = Enumerable.Range(0, job.Series[0].Group.Count).Cast<int?>()
                .FirstOrDefault(column => job.Series.Any(series => IsName(series.Group[column!.Value].Value)))
                ?? throw new InputException(
                    $"There is no group {InputException.Quote(name)}. "
                        + $"The groups are {InputException.List(job.Series.Select(series => series.GroupName).Distinct())}.");
        }
    }

    public bool Holds(Series series) => IsName(_column is { } column ? series.Group[column].Value : series.GroupName);

    /// <summary>
    /// The same for a reference and the series that are held against it: one analyte, alike in any other grouping.
    /// </summary>
    public string FamilyOf(Series series) => string.Join(
        '\n',
        series.Group.Where((_, column) => _column is not null && column != _column).Select(part => part.Value)
            .Prepend(series.Quantity));

    private bool IsName(string text) => text.Equals(_name, StringComparison.OrdinalIgnoreCase);
}
