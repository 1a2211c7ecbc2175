using System.Text.RegularExpressions;
using UnCensor.Data.Cells;
using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Standards;

/// <summary>Gives each series its standard in its own unit, and says where that was not possible.</summary>
public sealed partial class StandardSet
{
    private const string Fractions = "total recoverable|total|dissolved|unfiltered|filtered";

    private readonly DataSet _data;
    private readonly Dictionary<Series, SeriesStandard> _values = [];
    private readonly HashSet<Series> _notApplied = [];
    private readonly List<string> _doubts = [];

    /// <param name="data">Its column of standards, if it has one, ranks between the two lists.</param>
    /// <param name="wanted">The series of the data that need one.</param>
    /// <param name="typed">They outrank all others.</param>
    /// <param name="filed">From a file of standards.</param>
    public StandardSet(
        DataSet data, IReadOnlyList<Series> wanted, IReadOnlyList<Standard> typed, IReadOnlyList<Standard> filed)
    {
        _data = data;
        if (data.Options.StandardColumn is not null && !data.HasAnalytePerRow)
        {
            throw new InputException(
                "A column of standards needs one analyte in each row. For a column per analyte, "
                    + ReadingHints.GiveStandardsFile);
        }

        ILookup<string, Standard> typedByKey = typed.ToLookup(standard => KeyOf(standard.Analyte));
        ILookup<string, Standard> filedByKey = filed.ToLookup(standard => KeyOf(standard.Analyte));

        // A verdict also looks at the same analyte in other units and spellings.
        foreach (Series series in wanted.Concat(wanted.SelectMany(data.RelativesOf)).Distinct())
        {
            Standard[] candidates = new[] { Listed(typedByKey, series), InColumn(series), Listed(filedByKey, series) }
                .FirstOrDefault(found => found.Length > 0, []);
            if (candidates.Length > 0 && Convert(candidates, series) is { } value)
            {
                _values[series] = value;
            }
        }

        HashSet<string> names = [.. data.Series.SelectMany(KeysOf)];
        Missing = [.. wanted.Where(series => !_values.ContainsKey(series)).Select(series => series.Quantity).Distinct()];
        Unmatched = [.. typed.Concat(filed).Select(standard => standard.Analyte).Where(name => !names.Contains(KeyOf(name)))
            .Distinct()];
    }

    /// <summary>The analytes with no standard.</summary>
    public IReadOnlyList<string> Missing { get; }

    /// <summary>The standards that match no analyte.</summary>
    public IReadOnlyList<string> Unmatched { get; }

    public IEnumerable<string> Doubts => _doubts.Concat(NearMisses()).Distinct();

    private ILookup<string, string> SpeciesByName => field ??= _data.Series
        .Select(series => (series.Name, Species: StandardUnits.SpeciesOf(series))).Where(pair => pair.Species is not null)
        .ToLookup(pair => pair.Name, pair => pair.Species!);

    /// <summary>Whether the series has a standard that could not be brought to its unit.</summary>
    public bool IsNotApplied(Series series) => _notApplied.Contains(series);

    public SeriesStandard? Of(Series series) => _values.GetValueOrDefault(series);

    // Punctuation stays, since it is all that tells 1,1- from 11-.
    private static string KeyOf(string name) => string.Concat(Text.Fold(name).Where(letter => !char.IsWhiteSpace(letter)));

    /// <summary>The most particular first.</summary>
    private static IEnumerable<string> KeysOf(Series series)
    {
        string name = series.Name;
        string? basis = series.Basis;
        if (FractionInName().Match(name) is { Success: true } match)
        {
            name = match.Groups["name"].Value;
            basis ??= match.Groups["fraction"].Value;
        }

        string[] withBasis =
        [
            .. from part in basis is null ? [] : basis.Split(", ").Prepend(basis)
               from form in (string[])[$"{name}, {part}", $"{name} ({part})", $"{name} {part}", $"{part} {name}"]
               select form,
        ];
        string[] all = series.Basis is null
            ? [series.Quantity, series.Name, .. withBasis, name]
            : [series.Quantity, .. withBasis, series.Name, name];
        return all.Concat(WithoutAcronym(series.Name)).Select(KeyOf);
    }

    /// <summary>Both parts of "Dissolved oxygen (DO)", but neither of "Chromium (VI)".</summary>
    private static string[] WithoutAcronym(string name)
    {
        if (name.TrimEnd(')').Split(" (") is not [var spelt, { Length: > 1 } acronym])
        {
            return [];
        }

        string initials = string.Concat(spelt.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word[0]));
        return Text.Comparer.Equals(acronym, initials) ? [spelt, acronym] : [];
    }

    /// <summary>"Lead (Total)", "Lead, dissolved", "Total Lead" or "Nitrate (as N)".</summary>
    [GeneratedRegex(
        $@"^(?:(?<name>.+?)[ ,(_-]+(?<fraction>{Fractions}|as [a-z0-9]+)\)?|(?<fraction>{Fractions}) (?<name>.+))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex FractionInName();

    /// <summary>They are pointed out, and never matched: "Chromium" is not "Chromium (VI)".</summary>
    private IEnumerable<string> NearMisses()
    {
        HashSet<string> missing = [.. Missing];
        string[] lacking =
            [.. _data.Series.Where(series => missing.Contains(series.Quantity)).Select(series => series.Name).Distinct()];
        return from standard in Unmatched
               let near = lacking.FirstOrDefault(name => AnalyteKinds.ElementOf(name) == KeyOf(standard)
                   || (standard.Length > 2 && KeyOf(name).StartsWith(KeyOf(standard), StringComparison.Ordinal)))
               where near is not null
               select $"If the standard for {InputException.Quote(standard)} is meant for {InputException.Quote(near)}, "
                   + "give it that name.";
    }

    private static Standard[] Listed(ILookup<string, Standard> list, Series series) =>
        KeysOf(series).FirstOrDefault(list.Contains) is { } key ? [.. list[key]] : [];

    /// <summary>Each in its own unit, as "MCL Unit" or its heading gives it, or else in that of its row's result.</summary>
    private Standard[] InColumn(Series series)
    {
        if (_data.Options.StandardColumn is not { } name)
        {
            return [];
        }

        Column column = _data.Table.Find(name);
        Column? units = _data.Table.Columns.FirstOrDefault(other => other != column && other.Mostly(Units.IsUnit)
            && Text.Skeleton(other.Title).StartsWith(Text.Skeleton(column.Title), StringComparison.Ordinal));
        return
        [
            .. series.TextsIn(name).Index().Where(cell => cell.Item.Length > 0)
                .DistinctBy(cell => (cell.Item, UnitAt(cell.Index)))
                .Select(cell => Read(cell.Index, cell.Item)),
        ];

        string? UnitAt(int entry) => units is not null && series.Origin!.TextIn(units, entry) is { Length: > 0 } own
            ? own
            : column.Name.Unit ?? series.Origin!.WrittenUnitOf(entry) ?? series.Unit;

        Standard Read(int entry, string text)
        {
            try
            {
                return Standard.Of(series.Name, text, UnitAt(entry));
            }
            catch (InputException failure)
            {
                throw new InputException(
                    $"{_data.Table.Source.Name}, row {series.EntryAt(entry).Row}, column "
                        + $"{column}: {failure.Message}",
                    failure);
            }
        }
    }

    private SeriesStandard? Convert(Standard[] candidates, Series series)
    {
        Criterion[] criteria = [.. candidates.Select(standard => InUnitOf(series, standard)).OfType<Criterion>()];
        if (criteria.Length == 0)
        {
            _notApplied.Add(series);
            string amounts = string.Join(", ", candidates.Select(standard => standard.Amount).Distinct().Take(6));
            _doubts.Add(candidates[0].Unit is null
                ? $"{series.Name} comes in several units, and its standard ({amounts}) names none, so it was not applied."
                : $"The standard for {series.Quantity} ({amounts}) cannot be converted to that unit, so it was not applied.");
            return null;
        }

        string? assumedUnit = series.Unit is null ? candidates[0].Unit : null;
        if (assumedUnit is not null)
        {
            _doubts.Add($"{series.Name} has no unit in the data. It was taken to be in {assumedUnit}, as its standard is.");
        }

        bool namesSpecies =
            candidates.All(standard => StandardUnits.SpeciesIn($"{standard.Analyte} {standard.Unit}") is not null);
        bool isSpeciesOpen = !namesSpecies && SpeciesByName[series.Name].Distinct().Count() > 1;
        return new SeriesStandard(series, criteria, isSpeciesOpen ? StandardQuestion.Species : StandardQuestion.None)
        {
            AssumedUnit = assumedUnit,
        };
    }

    private Criterion? InUnitOf(Series series, Standard standard)
    {
        if (standard.Unit is null)
        {
            bool namesUnit = KeyOf(standard.Analyte) == KeyOf(series.Quantity);
            return namesUnit || !_data.HasSeveralUnits(series.Name) ? standard.Criterion : null;
        }

        return series.Unit is null ? standard.Criterion
            : StandardUnits.Shift(standard.Unit, series) is { } shift ? standard.Criterion.Scaled(shift)
            : null;
    }
}
