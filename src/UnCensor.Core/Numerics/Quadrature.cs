using MathNet.Numerics.Integration;

namespace UnCensor.Numerics;

/// <summary>Integrals of smooth functions, by Gauss-Legendre rules on equal panels.</summary>
internal static class Quadrature
{
    private static readonly GaussLegendreRule Rule = new(0, 1, 16);
    private static readonly double[] Places = Rule.Abscissas;
    private static readonly double[] Weights = Rule.Weights;

    public static double Over(Func<double, double> function, double from, double to, int panels = 1)
    {
        double width = (to - from) / panels, sum = 0;
        for (int panel = 0; panel < panels; panel++)
        {
            for (int node = 0; node < Places.Length; node++)
            {
                sum += Weights[node] * function(from + width * (panel + Places[node]));
            }
        }

        return sum * width;
    }
}
