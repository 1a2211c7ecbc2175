using UnCensor.App.Wording;
using UnCensor.Data;

namespace UnCensor.App.Commands;

/// <summary>Makes one background of several reference groups of an analyte.</summary>
internal static class PooledReference
{
    public static Series Of(Series[] parts)
    {
        if (parts is [var only])
        {
            return only;
        }

        Series first = parts[0];
        Observation[] observations = [.. parts.SelectMany(part => part.Observations)];
        return new Series
        {
            Name = first.Name,
            Selector = first.Selector,
            Unit = first.Unit,
            Basis = first.Basis,
            Description = first.Description,
            Group = [.. first.Group.Select((column, place) => KeyValuePair.Create(column.Key, NamesIn(parts, place)))],
            Observations = observations,
            Sample = Sample.From(observations).WithRanges(parts.SelectMany(part => part.Sample.Ranges)),
            Dates =
            [
                .. parts.SelectMany(part => part.Dates.Take(part.Observations.Count)),
                .. parts.SelectMany(part => part.Dates.Skip(part.Observations.Count)),
            ],
            OwnWarnings =
            [
                $"The background pools {Phrases.List([.. parts.Select(part => part.GroupName)])}. "
                    + "If they differ, the limits are too wide for the cleanest: check that with the compare command.",
                .. parts.SelectMany(part => part.OwnWarnings.Select(text => $"Group {part.GroupName}: {text}")),
            ],
            Refusal = parts.Select(part => part.Refusal).FirstOrDefault(refusal => refusal is not null),
            RangeRefusal = parts.Select(part => part.RangeRefusal).FirstOrDefault(refusal => refusal is not null),
            Doubts = [.. parts.SelectMany(part => part.Doubts).Distinct()],
            Skipped = [.. parts.SelectMany(part => part.Skipped)],
            NondetectsWithoutLimit = parts.Sum(part => part.NondetectsWithoutLimit),
            EmptyCount = parts.Sum(part => part.EmptyCount),
        };
    }

    private static string NamesIn(Series[] parts, int column) =>
        string.Join(" + ", parts.Select(part => part.Group[column].Value).Distinct());
}
