using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Tables;
using UnCensor.Data.Weighing;

namespace UnCensor.Data.Layouts;

/// <summary>Gives the unit that a title or a footnote states to the results that have none of their own.</summary>
internal static partial class StatedUnits
{
    private const int NoteRows = 30;
    private const int MostCells = 6;

    private static readonly string[] OtherQuantities =
    [
        "ph", "temp", "temperature", "conductivity", "conductance", "cond", "ec", "sc", "turbidity", "turb", "salinity",
        "orp", "redox", "eh", "coli", "ecoli", "coliform", "coliforms", "enterococci", "secchi", "color", "colour", "flow",
        "discharge", "moisture", "percent",
    ];

    public static Layout AppliedTo(Layout layout, Table table, ReadOptions options)
    {
        Statement[] statements = [.. Notes(table).SelectMany(StatementsIn)];
        if (statements.Length == 0 || layout.Analyte?.Values.Any(name => Units.Split(name).Unit is not null) == true)
        {
            return layout;
        }

        ResultColumn[] unitless = [.. layout.AllResults.Where(result => NeedsUnit(table, layout, result))];
        if (unitless.Length == 0)
        {
            return layout;
        }

        Statement first = statements[0];
        string note = InputException.Quote(first.Note);
        bool isOfOneAnalyte = layout.Analyte is null ? layout.AllResults.Count == 1 : layout.Analyte.Values.Count == 1;
        bool holdsForAll = statements.All(other => Units.Key(other.Unit) == Units.Key(first.Unit))
            && statements.Any(statement => isOfOneAnalyte || IsGeneral(statement.Note));
        if (holdsForAll)
        {
            Array.ForEach(unitless, result => result.StatedUnit = first.Unit);
            string choice = $"Results without a unit of their own were read in {first.Unit}, from {note}.";
            return layout with { Choices = [.. layout.Choices, choice] };
        }

        if (options.Unit is not null)
        {
            return layout;
        }

        string units = InputException.List(statements.Select(statement => statement.Unit).DistinctBy(Units.Key));
        Doubt doubt = new(
            DoubtKind.Unit,
            null,
            $"Results were read without a unit. Notes such as {note} give {units}, but not for all of them.",
            new Remedy($"To read them in {first.Unit}", new Setting("--unit", first.Unit)));
        return layout with { Doubts = [.. layout.Doubts, doubt] };
    }

    private static bool NeedsUnit(Table table, Layout layout, ResultColumn result)
    {
        Column column = result.Values;
        bool hasOwn = result.Unit is { Filled: > 0 } || column.Name.Unit is not null
            || (table.Heading.UnitRow is { } row && !table.Grid[row, column.Index].IsEmpty)
            || table.Preamble.UnitOf(column.Title) is not null;
        bool isOtherQuantity = layout.Shape == TableShape.Wide
            && (column.Name.HasAny(OtherQuantities) || column.Title.StartsWith("pH", StringComparison.Ordinal));
        return !hasOwn && !isOtherQuantity;
    }

    /// <summary>The comments, titles and footnotes, each row as one text.</summary>
    private static IEnumerable<string> Notes(Table table)
    {
        Grid grid = table.Grid;
        IEnumerable<int> above = Enumerable.Range(0, table.Heading.Row ?? 0).TakeLast(NoteRows)
            .Where(row => row != table.Heading.UnitRow && grid.FilledCells(row) <= MostCells);
        IEnumerable<int> below = Enumerable.Range(1, Math.Min(NoteRows, table.RowCount)).Select(back => grid.RowCount - back)
            .TakeWhile(row => grid.FilledCells(row) <= 2 && !grid.Texts(row).Any(text => Cell.Parse(text).IsResult));
        return above.Concat(below).Select(row => string.Join(' ', grid.Texts(row).Where(text => text.Length > 0)))
            .Concat(table.Dialect is null ? table.Preamble.Comments : []);
    }

    private static IEnumerable<Statement> StatementsIn(string note)
    {
        bool mayHoldUnit = note.Contains('/', StringComparison.Ordinal) || note.Contains("pp", StringComparison.OrdinalIgnoreCase);
        if (!mayHoldUnit || (Threshold().IsMatch(note) && !Results().IsMatch(note)))
        {
            return [];
        }

        return Introduced().Matches(Glossed().Replace(note, "${unit}"))
            .Select(match => match.Groups["unit"].Value.TrimEnd('.', ':'))
            .Where(unit => unit != "%" && Units.IsConcentration(unit)).Select(unit => new Statement(note, unit));
    }

    // "Mercury results in ng/L" says nothing of lead.
    private static bool IsGeneral(string note) => (Results().IsMatch(note) || Whole().IsMatch(note))
        && !note.Contains("except", StringComparison.OrdinalIgnoreCase)
        && !note.Split(' ', ',', ':', ';').Any(word => word.Length > 2 && ColumnHints.IsSubstance(word));

    [GeneratedRegex(
        @"(?:\b(?:in|en|em|as|are|of|units?|einheit|unit[eé]s?|unidad(?:es)?|eenheid)\b[ :=]*|[(\[:] *)"
            + @"(?=(?<unit>[^\s,;()\[\]]+))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Introduced();

    /// <summary>"ppb (ng/g)" and "mg/L (ppm)" each state one unit.</summary>
    [GeneratedRegex(@"\bpp[mbt] *\((?<unit>\w+/\w+)\)|(?<unit>\w+/\w+) *\(pp[mbt]\)", RegexOptions.IgnoreCase)]
    private static partial Regex Glossed();

    [GeneratedRegex(@"\b(?:r[eé]sult|concentra|konzentration|ergebnis|messwert)", RegexOptions.IgnoreCase)]
    private static partial Regex Results();

    [GeneratedRegex(
        @"\b(?:all|alle|values|data|table|units?|einheit|angaben|unit[eé]s?|unidad(?:es)?|eenheid|valeurs|valores)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Whole();

    [GeneratedRegex(@"\b(?:limit|standard|criteri|guideline|screening|mcl|mdl|lo[dqr]\b|rl\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Threshold();

    private sealed record Statement(string Note, string Unit);
}
