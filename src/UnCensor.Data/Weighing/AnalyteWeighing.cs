using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Evidence;
using UnCensor.Data.Layouts;
using UnCensor.Data.Tables;

namespace UnCensor.Data.Weighing;

/// <summary>Scores each column as the one that names the analytes: by itself first, and then against the results.</summary>
internal sealed class AnalyteWeighing(Table table, RowSample sample, ReadOptions options, GivenRoles given)
{
    private readonly FlagFit _fit = new(table, sample, analyte: null);
    private readonly Dictionary<Column, int> _hints =
        table.Columns.Where(column => !given.Includes(column) && MayNameAnalytes(column))
            .ToDictionary(column => column, Hint);

    /// <summary>The column to form a first reading with.</summary>
    public Column? Hinted => Ranked(_hints).FirstOrDefault(IsHinted);

    /// <summary>The column that holds an analyte that the user asked for.</summary>
    public Column? Holding(IEnumerable<string> analytes) => Ranked(_hints).FirstOrDefault(column =>
        _hints[column] >= 0 && column.Values.Intersect(analytes, Text.Comparer).Any());

    /// <summary>The best column, if any is good enough, and a doubt if another reading comes close.</summary>
    public (Column? Analyte, Doubt? Doubt) Weigh(Layout first)
    {
        Column[] divided =
            [.. options.By.Concat(options.Where.Select(filter => filter.Column)).Select(table.TryFind).OfType<Column>()];
        Column[] rivals = first.Analyte is not null
            ? [.. _hints.Keys.Where(IsHinted)]
            : [.. first.Unused(_hints.Keys).Except(divided)
                .Where(column => column.Values.Count > 1 && !ColumnHints.HoldsDates(column))];
        if (first.Analyte is not null && rivals.Length <= 1)
        {
            return (first.Analyte, null);
        }

        var scores = rivals.ToDictionary(column => column, column => _hints[column] + AgainstResults(column, first));
        Column[] ranked = [.. Ranked(scores)];
        if (first.Analyte is null && (ranked.Length == 0 || scores[ranked[0]] < Weights.Sure))
        {
            if (ranked.Length == 0 || scores[ranked[0]] < Weights.Telling)
            {
                return (null, null);
            }

            Doubt doubt = InFavourOf(ranked[0], "was not used, and may name different analytes");
            return (null, doubt with { Refuses = DividesBeyondPooling(ranked[0], first) });
        }

        Column best = ranked[0];
        Column? rival = ranked.Skip(1).Except(divided).FirstOrDefault(column =>
            scores[column] > scores[best] - Weights.Telling && !IsCoded(column) && !sample.Determines(best, column));
        string finding = $"may name the analytes, and divides the rows otherwise than {best}";
        return (best, rival is null ? null : InFavourOf(rival, finding));
    }

    private static Doubt InFavourOf(Column column, string finding) => new(
        DoubtKind.Analyte,
        column.Title,
        $"Column {column} {finding}.",
        new Remedy("To take the analytes from it", Setting.Role(column.Title, Role.Analyte)));

    private static IEnumerable<Column> Ranked(Dictionary<Column, int> scores) =>
        scores.Keys.OrderByDescending(column => (scores[column], column.Filled));

    private static bool IsCoded(Column column) => column.Name.HasAny("code", "id", "short", "abbr", "abbreviation");

    private static bool IsNamedForAnalytes(Column column) =>
        column is { Name.Role: ColumnRole.Analyte, Filled: > 0 }
        && (column.Values.Any(Vocabulary.IsIsotope) || (column.MarkedNumbers == 0 && (column.HoldsText || IsCoded(column))));

    private static bool NamesTests(Column column) =>
        column is { HoldsText: true, Name.Role: ColumnRole.Other } && !column.Name.HasAny("method", "type")
        && (column.Name.Stem is "test" or "chem" or "metal" or "nuclide" or "radionuclide" or "isotope" or "congener"
                or "pesticide" or "nutrient" or "determination"
            || (column.Name.Has("indicator") && column.Mostly(value => Marks.Of(value) == Mark.Unknown)));

    private static bool MayNameAnalytes(Column column) =>
        IsNamedForAnalytes(column) || (column.HoldsText && !column.HoldsResults);

    private static bool IsHinted(Column column) =>
        IsNamedForAnalytes(column) || ColumnHints.HoldsSubstances(column) || NamesTests(column);

    private static int Hint(Column column)
    {
        ColumnName name = column.Name;
        bool isNamed = IsNamedForAnalytes(column);
        bool isOfSomethingElse =
            name.Role != ColumnRole.Other || name.NamesSite || name.NamesProse || name.HasAny("type", "method", "lab");
        return Weights.If(isNamed, Weights.Analyte.NamedSo)
            + Weights.If(NamesTests(column), Weights.Analyte.NamedForTests)
            + Weights.If(isNamed && name.Stem.Length > 0, Weights.Analyte.NameSaysMore)
            + Weights.If(IsCoded(column), Weights.Analyte.NamedForCodes)
            + Weights.If(name.NamesFlag, Weights.Analyte.NamedAsFlag)
            + Weights.If(!IsHinted(column) && isOfSomethingElse, Weights.Analyte.NamedForSomethingElse)
            + Weights.If(ColumnHints.HoldsSubstances(column), Weights.Analyte.HoldsSubstances)
            + Weights.If(!column.HoldsText, Weights.Analyte.HoldsNumbers)
            + Weights.If(!IsHinted(column) && ColumnHints.HoldsLabels(column), Weights.Analyte.HoldsSampleLabels);
    }

    private int AgainstResults(Column column, Layout layout)
    {
        IReadOnlyList<ResultColumn> results = layout.AllResults;
        bool isGeneral = results.Any(result => ColumnHints.IsNamedForResults(result.Values));
        bool hasRowForEach = column.Values.Count == column.Filled;
        bool nameAnalytes = !isGeneral
            && (results.Any(result => ColumnHints.IsNamedAsMeasured(result.Values))
                || (!hasRowForEach && results.Count(IsMarked) > 1));
        if (layout.Analyte is null && (nameAnalytes || _hints[column] <= Weights.Analyte.NamedForSomethingElse))
        {
            return Weights.If(nameAnalytes, Weights.Analyte.ResultsNameTheirAnalytes);
        }

        ResultColumn main = results.MaxBy(result => (ColumnHints.IsNamedForResults(result.Values), IsMarked(result)))!;
        bool goesWithUnit = main.Unit is { Values.Count: > 1 } unit && sample.Determines(column, unit);
        if (hasRowForEach)
        {
            return Weights.If(results.Count > 1 && goesWithUnit, Weights.Analyte.GoesWithUnit)
                + Weights.If(RowsShareLimits(results), Weights.Analyte.RowsShareLimits);
        }

        Column[] labels = Array.FindAll(sample.Labels, label => label != column);
        bool repeats = labels.Any(label => sample.RepeatsWithinVisit(label, column));
        double[][] logarithms = LogarithmsBy(column, main);
        return Weights.If(repeats, Weights.Analyte.RepeatsWithinSample)
            + Weights.If(!repeats && labels.Length > 0 && sample.IsWhole, Weights.Analyte.SameWithinSample)
            + Weights.If(goesWithUnit, Weights.Analyte.GoesWithUnit)
            + Weights.If(GoesWithLimit(column, main), Weights.Analyte.GoesWithLimit)
            + Weights.If((isGeneral || repeats) && MagnitudeEvidence.AreApart(logarithms), Weights.Analyte.GoesWithMagnitude)
            + Weights.If(isGeneral || main.Unit is not null, Weights.Analyte.ResultsAreNamedInGeneral);

        static bool IsMarked(ResultColumn result) => result.Values.MarkedNumbers > 0 || result.Flags.Count > 0;
    }

    private double[][] LogarithmsBy(Column column, ResultColumn result)
    {
        double[] numbers = sample.Numbers(result.Values);
        return [.. sample.GroupsBy(column)
            .Select(group => group.Where(place => numbers[place] > 0).Select(place => Math.Log(numbers[place])).ToArray())];
    }

    /// <summary>No mean describes unnamed results whose groups lie a hundredfold apart.</summary>
    private bool DividesBeyondPooling(Column column, Layout layout)
    {
        if (layout.AllResults is not [var result] || !ColumnHints.IsNamedForResults(result.Values))
        {
            return false;
        }

        double[][] groups = Array.FindAll(LogarithmsBy(column, result), group => group.Length > 1);
        return MagnitudeEvidence.AreApart(groups)
            && groups.Max(group => group.Average()) - groups.Min(group => group.Average()) >= Math.Log(100);
    }

    private bool GoesWithLimit(Column column, ResultColumn result)
    {
        if (result.Limits is [var limit, ..])
        {
            return limit.Values.Values.Count > 1 && sample.Determines(column, limit.Values);
        }

        bool[] marked = _fit.NondetectsOf(result);
        double[] numbers = sample.Numbers(result.Values);
        return EachSharesOneLimit(
            sample.GroupsBy(column).Select(group => group.Where(place => marked[place]).Select(place => numbers[place])));
    }

    private bool RowsShareLimits(IReadOnlyList<ResultColumn> results)
    {
        bool[][] marked = [.. results.Select(_fit.NondetectsOf)];
        return EachSharesOneLimit(sample.Places.Select(place =>
            results.Where((_, column) => marked[column][place]).Select(result => sample.Numbers(result.Values)[place])));
    }

    private static bool EachSharesOneLimit(IEnumerable<IEnumerable<double>> groups)
    {
        double[][] limits =
            [.. groups.Select(group => group.Where(limit => limit > 0).ToArray()).Where(group => group.Length > 1)];
        return limits.All(group => group.Distinct().Count() == 1) && limits.DistinctBy(group => group[0]).Count() > 1;
    }
}
