using UnCensor.Data.Doubts;
using UnCensor.Data.Headers;
using UnCensor.Data.Tables;
using UnCensor.Data.Weighing;

namespace UnCensor.Data.Layouts;

/// <summary>
/// Finds the best reading of a table. The user's options come first, then a known format, and then the cells, with the
/// names as a hint. <see cref="Weights"/> lists the evidence.
/// </summary>
internal sealed class LayoutFinder(Table table, ReadOptions options)
{
    private readonly GivenRoles _given = new(table, options);
    private readonly RowSample _sample = new(table);

    public Layout Find()
    {
        Layout layout = StatedUnits.AppliedTo(Best(), table, options);
        return layout with { Choices = [.. NotesOnHeading(), .. layout.Choices] };
    }

    private Layout Best()
    {
        if (_given.LastAs(Role.Analyte) is { } given)
        {
            return ReadingWith(given);
        }

        if (options.Shape == TableShape.Wide)
        {
            return ReadingWith(null);
        }

        if (options.AnalyteColumn is { } name)
        {
            return ReadingWith(table.FindUnlessNone(name));
        }

        if (table.Known(table.Dialect?.Analyte) is { } known && !_given.Includes(known))
        {
            return ReadingWith(known);
        }

        AnalyteWeighing weighing = new(table, _sample, options, _given);
        Column? hinted = weighing.Hinted;
        if (hinted is null && options.Columns.Any(asked => table.TryFind(asked) is null))
        {
            hinted = weighing.Holding(options.Columns);
        }

        Layout first = ReadingWith(hinted);
        if (table.Dialect is not null || options.Shape == TableShape.CrossTab)
        {
            return first;
        }

        (Column? analyte, Doubt? doubt) = weighing.Weigh(first);
        Layout best = analyte == first.Analyte ? first : ReadingWith(analyte);
        if (options is { Shape: null, Columns.Count: 0 } && ShapeCheck.DoubtAbout(table, best) is { } ofShape)
        {
            doubt ??= ofShape;
        }

        return doubt is null ? best : best with { Doubts = [doubt, .. best.Doubts] };
    }

    private Layout ReadingWith(Column? analyte)
    {
        if (options.Shape == TableShape.CrossTab)
        {
            analyte ??= table.Columns.FirstOrDefault(column => column.HoldsText && !_given.Includes(column))
                ?? throw new InputException($"No column names the analytes. {ReadingHints.NameAnalytes}");
        }

        return new LayoutBuilder(table, options, _given, _sample, analyte).Build();
    }

    private List<string> NotesOnHeading()
    {
        List<string> notes = table.Choice is null ? [] : [table.Choice];
        if (table.Heading is { LimitRowIsUnnamed: true, LimitRow: { } limits })
        {
            notes.Add($"Row {table.Grid.Line(limits)} names no sample and holds the lowest numbers, so it was "
                + "read as the detection limits.");
        }

        if (table is { IsStrictList: true, Heading.Row: { } row })
        {
            notes.Add($"Line {table.Grid.Line(row)}, {InputException.Quote(table.Names[0])}, was taken "
                + "for a name and not a value.");
        }

        return notes;
    }
}
