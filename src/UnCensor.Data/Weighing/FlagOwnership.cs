using UnCensor.Data.Doubts;
using UnCensor.Data.Layouts;

namespace UnCensor.Data.Weighing;

/// <summary>Decides which of several results a flag belongs to, by its place and by the numbers that it picks out.</summary>
/// <param name="Usual">The neighbour on the side where this table's flags seem to have their results.</param>
/// <param name="Other">The neighbour on the other side.</param>
/// <param name="IsSideKnown">Whether the ends of the table show that side.</param>
internal sealed record FlagOwnership(Column Flag, ResultColumn? Usual, ResultColumn? Other, bool IsSideKnown)
{
    /// <summary>The best owner, and the next if it scores nearly as well.</summary>
    public (ResultColumn? Owner, ResultColumn? Rival) Weigh(FlagFit fit, List<ResultColumn> results)
    {
        ResultColumn? nearest = Usual ?? Other;
        if (!Flag.HoldsTruths && !fit.SetIn(Flag).Contains(true))
        {
            return (nearest, null);
        }

        // A flag without a neighbour needs the cells on its side.
        var scores = results
            .Where(result => result == Usual || result == Other
                || (result.Values.Nondetects == 0 && fit.AreNear(Flag, result.Values)))
            .ToDictionary(result => result, result => ByPlace(result) + fit.Score(Flag, result.Values));
        ResultColumn[] ranked = [.. scores.Keys.Where(result => nearest is not null || scores[result] > 0)
            .OrderByDescending(result => (scores[result], result == nearest))];
        bool isClose = ranked.Length > 1 && scores[ranked[0]] - scores[ranked[1]] < Weights.Telling;
        return (ranked.FirstOrDefault(), isClose ? ranked[1] : null);
    }

    public Doubt DoubtBetween(ResultColumn owner, ResultColumn rival, bool isOwnerNamed) => new(
        DoubtKind.Flag,
        Flag.Title,
        $"Column {Flag} was taken to mark the nondetects of {owner.Values}, and may belong to {rival.Values}.",
        isOwnerNamed
            ? new Remedy("To leave it out", Setting.Role(Flag.Title, Role.Unused))
            : new Remedy(
                "To apply it there", new Setting("--column", rival.Values.Title), new Setting("--flag", Flag.Title)));

    private int ByPlace(ResultColumn result)
    {
        if (result != Usual && result != Other)
        {
            return Weights.Flag.NotBeside;
        }

        return Usual is null || Other is null ? Weights.Flag.OnTheSideOfAllFlags
            : Weights.If(result == Usual, IsSideKnown ? Weights.Flag.OnTheSideOfAllFlags : Weights.Flag.OnTheUsualSide);
    }
}
