namespace UnCensor.Numerics;

/// <summary>
/// A count, a mean and a root mean square deviation. No variance is kept: it overflows long before the values do.
/// </summary>
internal readonly record struct Moments(int Count, double Mean, double Spread)
{
    /// <summary>The standard deviation with divisor one less than the count.</summary>
    public double Sd => Count > 1 ? Spread * Math.Sqrt(Count / (Count - 1.0)) : 0;

    public static Moments Of(ReadOnlySpan<double> values)
    {
        if (values.IsEmpty)
        {
            return default;
        }

        double largest = 0;
        foreach (double value in values)
        {
            largest = double.MaxNative(largest, Math.Abs(value));
        }

        // A power of two scales exactly, and measuring from the first value keeps equal values at exactly zero spread.
        double unit = Math.ScaleB(1, Math.Clamp(Math.ILogB(largest), -1022, 1022));
        double perUnit = 1 / unit, origin = values[0] * perUnit, sum = 0, squares = 0;
        foreach (double value in values)
        {
            sum += value * perUnit - origin;
        }

        double mean = origin + sum / values.Length;
        foreach (double value in values)
        {
            double deviation = value * perUnit - mean;
            squares += deviation * deviation;
        }

        return new Moments(values.Length, mean * unit, Math.Sqrt(squares / values.Length) * unit);
    }
}
