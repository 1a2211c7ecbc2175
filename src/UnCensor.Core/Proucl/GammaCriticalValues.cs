namespace UnCensor.Proucl;

/// <summary>
/// The 5% critical values of <see cref="GammaTests"/>, a row per size and a column per shape. The "gamma-critical" study
/// among the benchmarks prints both tables, from samples that are each fitted anew.
/// </summary>
internal static class GammaCriticalValues
{
    private static readonly double[][] AndersonDarlingTable =
    [
        [1.227, 0.937, 0.758, 0.635, 0.593, 0.588, 0.584, 0.585, 0.583],
        [1.218, 0.947, 0.813, 0.732, 0.681, 0.664, 0.661, 0.660, 0.656],
        [1.206, 0.996, 0.862, 0.776, 0.712, 0.695, 0.690, 0.680, 0.680],
        [1.207, 1.022, 0.911, 0.821, 0.753, 0.729, 0.716, 0.712, 0.705],
        [1.210, 1.054, 0.946, 0.862, 0.782, 0.747, 0.735, 0.727, 0.721],
        [1.210, 1.089, 1.000, 0.902, 0.807, 0.767, 0.750, 0.746, 0.736],
        [1.200, 1.100, 1.009, 0.914, 0.819, 0.775, 0.761, 0.752, 0.746],
        [1.208, 1.114, 1.016, 0.914, 0.818, 0.783, 0.768, 0.756, 0.757],
    ];

    /// <summary>Times the root of the size.</summary>
    private static readonly double[][] KolmogorovSmirnovTable =
    [
        [0.922, 0.861, 0.809, 0.759, 0.736, 0.729, 0.725, 0.724, 0.722],
        [0.901, 0.882, 0.868, 0.848, 0.821, 0.806, 0.795, 0.792, 0.787],
        [0.962, 0.933, 0.904, 0.868, 0.833, 0.814, 0.807, 0.800, 0.798],
        [0.976, 0.956, 0.937, 0.905, 0.867, 0.848, 0.833, 0.828, 0.822],
        [1.005, 0.987, 0.964, 0.934, 0.894, 0.866, 0.849, 0.844, 0.841],
        [1.033, 1.020, 1.001, 0.963, 0.919, 0.891, 0.875, 0.868, 0.863],
        [1.051, 1.038, 1.011, 0.985, 0.939, 0.912, 0.896, 0.887, 0.880],
        [1.069, 1.054, 1.031, 0.994, 0.954, 0.926, 0.911, 0.900, 0.900],
    ];

    public static double[] Sizes { get; } = [3, 4, 5, 7, 10, 20, 50, 200];

    public static double[] Shapes { get; } = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 50];

    public static double AndersonDarling(int count, double shape) => Interpolate(AndersonDarlingTable, count, shape);

    public static double KolmogorovSmirnov(int count, double shape) =>
        Interpolate(KolmogorovSmirnovTable, count, shape) / Math.Sqrt(count);

    private static double Interpolate(double[][] table, int count, double shape) =>
        Along(Sizes, Array.ConvertAll(table, row => Along(Shapes, row, shape)), count);

    /// <summary>Linear in the logarithm of the place, and level beyond the ends.</summary>
    private static double Along(double[] places, double[] values, double place) =>
        Array.FindIndex(places, known => known > place) switch
        {
            < 0 => values[^1],
            0 => values[0],
            int next => double.Lerp(
                values[next - 1],
                values[next],
                Math.Log(place / places[next - 1]) / Math.Log(places[next] / places[next - 1])),
        };
}
