using UnCensor.Data.Cells;
using UnCensor.Data.Dates;
using UnCensor.Data.Dialects;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Selection;

/// <summary>
/// Makes one result of a sample and its duplicates. Where the file marks its duplicates, each joins the sample that it
/// names, or else that of its site, date and depth. Where it marks none, rows that share all of these and the time are
/// duplicates.
/// </summary>
internal sealed class Duplicates
{
    private readonly Table _table;
    private readonly Calendar _calendar;
    private readonly DuplicateRule _rule;
    private readonly QualityMark?[]? _marks;
    private readonly Column[] _place;
    private readonly Column? _name;
    private readonly Column? _parent;

    public Duplicates(Table table, Layout layout, Calendar calendar, DuplicateRule rule, QualityMark?[]? marks)
    {
        (_table, _calendar, _rule) = (table, calendar, rule);
        _marks = marks?.Any(mark => mark?.Kind == SampleKind.Duplicate) == true ? marks : null;
        if (layout.Shape == TableShape.CrossTab)
        {
            throw new InputException(
                "--duplicates needs a row per sample. In a cross-tab, name the samples to keep with --column.");
        }

        if (_marks is null && calendar.Column is null)
        {
            throw new InputException(
                "--duplicates cannot tell which rows belong together: the file marks no duplicates. " + calendar.Problem);
        }

        Column[] free = [.. layout.Unused(table.Columns).Where(column => column.Filled > 0 && column != calendar.Column)];
        _parent = Array.Find(free, column => column.Name.Has("parent"));
        _name = Array.Find(free, column => column != _parent && IsNamedForSamples(column));
        Column[] sites =
            table.Known(table.Dialect?.Site) is { } known ? [known] : Array.FindAll(free, column => column.Name.NamesSite);
        Column[] unknown = Array.FindAll(
            free, column => column is { HoldsText: true, Name: { Role: ColumnRole.Other, NamesProse: false } });
        _place =
        [
            .. sites.Length > 0 ? sites : _name is not null ? [_name] : _marks is null ? unknown : [],
            .. free.Where(column => column.Name.HasAny("depth", "tiefe", "profondeur", "profundidad")),
            .. _marks is null
                ? free.Where(column => column.Name.HasAny("time", "tm", "uhrzeit")).Prepend(calendar.Column!)
                : [],
        ];
    }

    public void Merge(Draft draft, string? analyte)
    {
        int[] originals = OriginalsIn(draft);
        Span<Observation> observations = draft.Observations;
        foreach (IGrouping<int, int> set in Enumerable.Range(0, originals.Length).GroupBy(index => originals[index]))
        {
            observations[set.Key] = Combine(observations[set.Key], [.. set.Select(index => draft.Observations[index])]);
        }

        int alone = Enumerable.Range(0, originals.Length)
            .Count(index => IsMarked(draft, index) && originals.AsSpan().Count(originals[index]) == 1);
        if (alone > 0)
        {
            draft.Doubt(
                $"Kept as samples: {Figures.Count(alone, "duplicate")} whose original was not found in this series.",
                refuses: false);
        }

        int[] lines = [.. originals.Select(original => draft.Observations[original].Row)];
        draft.LeaveOut(
            _table, analyte, index => originals[index] == index ? null : $"{SkipReason.Duplicate} of row {lines[index]}");
    }

    private static bool IsNamedForSamples(Column column) => Text.Skeleton(column.Title)
        is "sample" or "sampleid" or "samplename" or "samplecode" or "syssamplecode" or "fieldid" or "fieldsampleid"
            or "probe";

    /// <summary>
    /// A detect outranks a nondetect, whatever its limit. Of nondetects alone, the lowest limit says the most.
    /// </summary>
    private Observation Combine(Observation original, Observation[] set)
    {
        double[] detects = [.. set.Where(result => !result.IsNondetect).Select(result => result.Value)];
        return _rule == DuplicateRule.First || set.Length == 1 ? original
            : detects.Length == 0 ? original with { Value = set.Min(result => result.Value) }
            : new Observation(_rule == DuplicateRule.Max ? detects.Max() : detects.Average(), Row: original.Row);
    }

    private bool IsMarked(Draft draft, int index) => _marks?[RowOf(draft, index)]?.Kind == SampleKind.Duplicate;

    private int RowOf(Draft draft, int index) => _table.Grid.RowAt(draft.Observations[index].Row);

    /// <summary>For each observation, the place of its original: its own, unless it is a duplicate.</summary>
    private int[] OriginalsIn(Draft draft)
    {
        int[] all = [.. Enumerable.Range(0, draft.Observations.Count)];
        ILookup<string, int> byPlace = all.ToLookup(index => PlaceOf(RowOf(draft, index)));
        ILookup<string, int> byName = all.Where(index => !IsMarked(draft, index)).ToLookup(index => TextOf(_name, index));
        return Array.ConvertAll(all, index =>
        {
            IEnumerable<int> neighbours = byPlace[PlaceOf(RowOf(draft, index))];
            if (!IsMarked(draft, index))
            {
                return _marks is null ? neighbours.First() : index;
            }

            int[] named = TextOf(_parent, index) is { Length: > 0 } parent ? [.. byName[parent]] : [];
            int[] unmarked = named.Length > 0 ? named : [.. neighbours.Where(other => !IsMarked(draft, other))];
            return unmarked.Length == 0 ? neighbours.First() : unmarked.LastOrDefault(other => other < index, unmarked[0]);
        });

        string TextOf(Column? column, int index) =>
            column is null ? "" : Text.Skeleton(_table.Grid.TextAt(RowOf(draft, index), column.Index));
    }

    private string PlaceOf(int row) => string.Join(
        '\n',
        _place.Select(column => _table.Grid.TextAt(row, column.Index))
            .Select(text => text.Any(char.IsLetter) ? QualityControl.NameOfOriginal(text) : text)
            .Append(_calendar.Column is { } dates
                ? _calendar.At(row, 0)?.DayNumber.ToString(provider: null) ?? _table.Grid.TextAt(row, dates.Index)
                : ""));
}
