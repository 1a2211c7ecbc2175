using UnCensor.App.Requests;
using UnCensor.App.Runs;
using UnCensor.Data;

namespace UnCensor.Tui.State;

/// <summary>A file in the menus: its series, the one in hand, and the limits typed for its analytes.</summary>
internal sealed class LoadedFile(DataSet data)
{
    // A limit belongs to one analyte. Applied to the whole file, ammonia's would be given to the solids too.
    private Dictionary<string, double?> _typedLimits = [];
    private DataSet? _withLimit;
    private DataSet? _asWritten;

    /// <summary>As read under the options for the whole file.</summary>
    public DataSet Data { get; } = data;

    public int Index { get; set; }

    public bool IsSorted { get; set; }

    public bool HasUnsavedSort { get; set; }

    public string Name => Data.Table.Source.ShortName;

    public double? Limit => _typedLimits.TryGetValue(Data.Series[Index].Name, out double? typed) ? typed : Data.Options.DetectionLimit;

    /// <summary>Whether only the user can say what is a nondetect, or what its limit is.</summary>
    public bool NeedsLimit => !Data.HasMarks || Data.Series[Index].NondetectsWithoutLimit > 0;

    /// <summary>The file under the limit of the series in hand.</summary>
    public DataSet Limited => Limit == Data.Options.DetectionLimit ? Data
        : _withLimit is { } known && known.Options.DetectionLimit == Limit ? known
        : _withLimit = Data.With(Data.Options with { DetectionLimit = Limit });

    public Series Series => Limited.Series[Index];

    /// <summary>The series in hand with the file's own values, before a typed limit or recensoring replaced any.</summary>
    public Series AsWritten => Data.HasMarks && Data.Options.Recensor is null ? Series
        : Data.Options is { DetectionLimit: null, Recensor: null } ? Data.Series[Index]
        : (_asWritten ??= Data.With(Data.Options with
        {
            Recensor = null,
            DetectionLimit = Data.HasMarks
        ? Data.Options.DetectionLimit : null
        })).Series[Index];

    /// <param name="request">What to do with the series in hand.</param>
    /// <param name="data">This file, perhaps under other options.</param>
    public Job InHand(Request request, DataSet data) =>
        new(request with { SeriesLabels = data.Series.Count > 1 ? [data.Series[Index].Label] : [] }, data);

    public void SetLimit(double? limit) => _typedLimits[Data.Series[Index].Name] = limit;

    /// <summary>The same file read anew, keeping the user's place in it where that still exists.</summary>
    public LoadedFile After(DataSet reread) => new(reread)
    {
        Index = Math.Max(0, reread.Series.ToList().FindIndex(series => series.Name == Data.Series[Index].Name)),
        IsSorted = IsSorted,
        HasUnsavedSort = HasUnsavedSort,
        _typedLimits = (reread.Options.DetectionLimit, reread.Options.Unit) == (Data.Options.DetectionLimit, Data.Options.Unit)
            ? _typedLimits
            : [],
    };

    /// <summary>The places of the series' entries, in the order shown.</summary>
    public int[] Order()
    {
        Series series = AsWritten;
        int[] order = [.. Enumerable.Range(0, series.EntryCount)];
        return IsSorted ? [.. order.OrderBy(place => series.EntryAt(place).SortKey)]
            : series.Sample.Ranges.Count > 0 ? [.. order.OrderBy(place => series.EntryAt(place).Row)]
            : order;
    }
}
