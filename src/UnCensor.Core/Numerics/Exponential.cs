namespace UnCensor.Numerics;

internal static class Exponential
{
    /// <summary>
    /// eˣ − 1 to full precision near zero, by Kahan's device. The runtime's and Math.NET's versions lose digits there.
    /// </summary>
    public static double LessOne(double x)
    {
        double power = Math.Exp(x);
        return power == 1 ? x : Math.Abs(x) > 0.5 ? power - 1 : (power - 1) * x / Math.Log(power);
    }
}
