using System.Runtime.CompilerServices;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Selection;

/// <summary>A series while its rows are being collected.</summary>
/// <param name="key">Its place among the row keys, which is the order of the file.</param>
/// <param name="room">Where the observations go until they outgrow it.</param>
internal sealed class Draft(ResultColumn result, int key, WrittenUnit unit, ArraySegment<Observation> room)
{
    private ArraySegment<Observation> _room = room;
    private int _count;

    public ResultColumn Result { get; } = result;

    public int Key { get; } = key;

    public WrittenUnit Unit { get; } = unit;

    /// <summary>The draft with the same key and another unit.</summary>
    public Draft? Next { get; set; }

    public ArraySegment<Observation> Observations => _room[.._count];

    public List<SkippedRow> Skipped { get; } = [];

    public int EmptyCount { get; set; }

    /// <summary>How many results lacked a unit, and were given the only one that the analyte has.</summary>
    public int UnitsAssumed { get; private set; }

    public int LimitsFromOption { get; set; }

    public int UnmarkedBelowLimit { get; set; }

    public string? Question { get; set; }

    public Dictionary<Column, int> LimitSources => field ??= [];

    public Dictionary<string, int> UnknownCodes => field ??= [];

    public Dictionary<RowFilter, int> QualityControls => field ??= [];

    public List<int> ShortRows => field ??= [];

    public static void Count<T>(Dictionary<T, int> counts, T key, int more = 1)
        where T : notnull => counts[key] = counts.GetValueOrDefault(key) + more;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Observation observation)
    {
        if (_count == _room.Count)
        {
            Grow();
        }

        _room[_count++] = observation;
    }

    public void Absorb(Draft unitless)
    {
        UnitsAssumed += unitless.Observations.Count;
        EmptyCount += unitless.EmptyCount;
        LimitsFromOption += unitless.LimitsFromOption;
        UnmarkedBelowLimit += unitless.UnmarkedBelowLimit;
        _room = Observations.Concat(unitless.Observations).OrderBy(observation => observation.Row).ToArray();
        _count = _room.Count;
        Skipped.AddRange(unitless.Skipped);
        ShortRows.AddRange(unitless.ShortRows);
        Add(unitless.LimitSources, LimitSources);
        Add(unitless.UnknownCodes, UnknownCodes);
        Add(unitless.QualityControls, QualityControls);
    }

    private static void Add<T>(Dictionary<T, int> counts, Dictionary<T, int> into)
        where T : notnull
    {
        foreach ((T key, int count) in counts)
        {
            Count(into, key, count);
        }
    }

    private void Grow()
    {
        var larger = new Observation[Math.Max(4, 2 * _count)];
        _room.CopyTo(larger);
        _room = larger;
    }
}
