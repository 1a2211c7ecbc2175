using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace UnCensor.Numerics;

/// <summary>Student's t, worked from the tail itself: Math.NET's inverse fails far out.</summary>
internal static class Student
{
    private const double NearlyNormal = 5000;

    // Both limits of a series need the same value, and the next series mostly has the same size.
    [ThreadStatic]
    private static (double Tail, double Degrees, double Critical) _last;

    /// <summary>P(T > t), for t of zero or more.</summary>
    public static double UpperTail(double t, double degrees) => degrees > NearlyNormal
        ? Gaussian.Cdf(-Math.Sqrt((degrees - 0.5) * Math.Log(1 + t * t / degrees)))
        : 0.5 * SpecialFunctions.BetaRegularized(degrees / 2, 0.5, degrees / (degrees + t * t));

    /// <summary>The t that leaves <paramref name="tail"/>, at most one half, above it.</summary>
    public static double Critical(double tail, double degrees)
    {
        if ((_last.Tail, _last.Degrees) != (tail, degrees))
        {
            _last = (tail, degrees, Solve(tail, degrees));
        }

        return _last.Critical;
    }

    private static double Solve(double tail, double degrees)
    {
        double z = -Gaussian.Quantile(tail);
        if (degrees > NearlyNormal || z <= 0)
        {
            return z + z * (z * z + 1) / (4 * degrees)
                + z * (5 * Math.Pow(z, 4) + 16 * z * z + 3) / (96 * degrees * degrees);
        }

        double high = 2 * z;
        while (UpperTail(high, degrees) > tail)
        {
            high *= 2;
        }

        return Brent.FindRoot(t => Math.Log(UpperTail(t, degrees) / tail), z / 2, high, 1e-10, 200);
    }
}
