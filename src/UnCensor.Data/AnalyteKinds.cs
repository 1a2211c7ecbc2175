using UnCensor.Data.Cells;

namespace UnCensor.Data;

/// <summary>Knows by their names the few analytes of which too little is harmful.</summary>
public static class AnalyteKinds
{
    private static readonly HashSet<string> Oxygen =
        Text.Words("do odo ldo rdo hdo oxygen dissolvedoxygen o2 sauerstoff oxygene oxigeno ossigeno zuurstof");

    private static readonly HashSet<string> Demand = Text.Words("demand demande demanda ratio isotope");

    public static bool IsPh(string name) => WordsOf(name).Contains("ph");

    /// <summary>pH and dissolved oxygen, but not an oxygen demand.</summary>
    public static bool OftenHasMinimum(string name) =>
        IsPh(name) || (WordsOf(name).Any(Oxygen.Contains) && !WordsOf(name).Any(Demand.Contains));

    private static IEnumerable<string> WordsOf(string name) =>
        Text.Fold(name).Split([' ', ',', '(', ')', '_', '-', ':', '/']).Select(Text.Skeleton);
}
