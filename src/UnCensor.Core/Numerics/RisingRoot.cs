using MathNet.Numerics.RootFinding;

namespace UnCensor.Numerics;

/// <summary>Finds where a rising function crosses zero, with no bracket given.</summary>
internal static class RisingRoot
{
    private const int MostDoublings = 80;

    /// <summary>NaN if it never does.</summary>
    /// <param name="function">It must not fall.</param>
    /// <param name="start">A first guess.</param>
    /// <param name="stride">About how far off the guess may be.</param>
    public static double Of(Func<double, double> function, double start, double stride)
    {
        int direction = function(start) < 0 ? 1 : -1;
        double near = 0, far = direction;
        for (int doubling = 0; direction * At(far) < 0; doubling++)
        {
            (near, far) = (far, 2 * far);
            if (doubling == MostDoublings)
            {
                return double.NaN;
            }
        }

        return Brent.TryFindRoot(At, Math.Min(near, far), Math.Max(near, far), 1e-10, 300, out double root)
            ? start + root * stride
            : double.NaN;

        double At(double strides) => function(start + strides * stride);
    }
}
