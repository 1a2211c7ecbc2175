using UnCensor.Data.Cells;

namespace UnCensor.Data.Standards;

/// <summary>What is unsettled about the standard of a series.</summary>
public enum StandardQuestion
{
    None,

    /// <summary>A bare number for an analyte whose standard is often a minimum.</summary>
    Direction,

    /// <summary>A standard without a unit, for an analyte that comes in several.</summary>
    Unit,

    /// <summary>Minimums and maximums that leave nothing between them.</summary>
    Contradiction,
}

/// <summary>All that the standards say of one series, in that series' unit.</summary>
public sealed class SeriesStandard
{
    private static readonly HashSet<string> NamesWithMinimum = Text.Words(
        "ph do oxygen dissolvedoxygen o2 sauerstoff oxygene oxigeno ossigeno zuurstof");

    /// <param name="series">Its name tells whether a bare number may be a minimum.</param>
    /// <param name="given">At least one.</param>
    /// <param name="lacksUnit">Whether it is unknown which of the analyte's units they are in.</param>
    public SeriesStandard(Series series, IReadOnlyList<Criterion> given, bool lacksUnit = false)
    {
        Given = [.. given.Distinct()];
        Strictest = new(given.Max(criterion => criterion.Minimum), given.Min(criterion => criterion.Maximum));
        Laxest = new(given.Min(criterion => criterion.Minimum), given.Max(criterion => criterion.Maximum));
        Question = lacksUnit ? StandardQuestion.Unit
            : Strictest.Minimum >= Strictest.Maximum ? StandardQuestion.Contradiction
            : IsDirectionOpen(series, given) ? StandardQuestion.Direction
            : StandardQuestion.None;
    }

    public IReadOnlyList<Criterion> Given { get; }

    /// <summary>What meets this meets them all.</summary>
    public Criterion Strictest { get; }

    /// <summary>What lies outside this lies outside them all.</summary>
    public Criterion Laxest { get; }

    public StandardQuestion Question { get; }

    /// <summary>The standard's unit, where the data have none and are taken to share it.</summary>
    public string? AssumedUnit { get; init; }

    private static bool IsDirectionOpen(Series series, IReadOnlyList<Criterion> given)
    {
        bool hasMinimum = given.Any(criterion => criterion.Minimum is not null);
        return !hasMinimum && given.Any(criterion => criterion.IsBare) && OftenHasMinimum(series.Name);
    }

    /// <summary>pH and dissolved oxygen, but not an oxygen demand.</summary>
    private static bool OftenHasMinimum(string name)
    {
        string[] words = [.. Text.Fold(name).Split([' ', ',', '(', ')', '_', '-', ':', '/']).Select(Text.Skeleton)];
        return words.Any(NamesWithMinimum.Contains) && !words.Any(word => word is "demand" or "demande" or "demanda");
    }
}
