using MathNet.Numerics.Random;
using UnCensor.Numerics;

namespace UnCensor.Benchmarks.Studies;

/// <summary>Runs a study's samples on all cores, each with its own generator.</summary>
internal static class Repeat
{
    /// <summary>The outcomes, without those that were null.</summary>
    public static T[] Times<T>(int samples, Func<Random, T?> trial)
        where T : class
    {
        var outcomes = new T?[samples];
        Cores.For(samples, index => outcomes[index] = trial(new Xoshiro256StarStar(index + 1, threadSafe: false)), default);
        return [.. outcomes.OfType<T>()];
    }

    public static double Share<T>(this IReadOnlyCollection<T> outcomes, Func<T, bool> holds) =>
        (double)outcomes.Count(holds) / outcomes.Count;
}
