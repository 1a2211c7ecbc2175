using System.Globalization;

namespace UnCensor.Outliers;

/// <summary>
/// How finely a series was reported. It is read from the values' digits, so a power of ten does not alter it.
/// </summary>
/// <param name="Step">The coarsest round step that every value is a multiple of; zero for unrounded values.</param>
/// <param name="Digits">The most significant digits that any value has.</param>
internal readonly record struct Resolution(double Step, int Digits)
{
    /// <summary>A value with so many digits was worked out, and not rounded.</summary>
    private const int Unrounded = 13;

    /// <summary>Results are also reported to the nearest quarter, half or even number.</summary>
    private static readonly int[] Multiples = [25, 5, 2, 1];

    public static Resolution Of(IEnumerable<double> values)
    {
        HashSet<double> sizes = [];
        int lastPlace = int.MaxValue;
        int mostDigits = 0;
        foreach (double size in values.Select(Math.Abs))
        {
            if (size == 0 || !sizes.Add(size))
            {
                continue;
            }

            string[] parts = size.ToString("E13", CultureInfo.InvariantCulture).Split('E');
            int digits = parts[0].TrimEnd('0').Length - ".".Length;
            if (digits >= Unrounded)
            {
                return new Resolution(0, digits);
            }

            mostDigits = Math.Max(mostDigits, digits);
            lastPlace = Math.Min(lastPlace, int.Parse(parts[1], CultureInfo.InvariantCulture) - digits + 1);
        }

        if (sizes.Count == 0)
        {
            return new Resolution(0, Unrounded);
        }

        double unit = Math.Pow(10, lastPlace);
        int multiple = Multiples.FirstOrDefault(tried => sizes.All(size => Math.Round(size / unit) % tried == 0), 1);
        return new Resolution(multiple * unit, mostDigits);
    }

    /// <summary>The least and the most that a value may have been before it was rounded.</summary>
    public (double Least, double Most) Around(double value)
    {
        // With two significant digits, 10 stands for 9.95 to 10.5.
        double nudge = 1e-13 * Math.Abs(value);
        return (value - StepAt(value - nudge) / 2, value + StepAt(value + nudge) / 2);
    }

    private double StepAt(double value) => Step == 0 || value == 0
        ? Step
        : Math.Max(Step, Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - Digits + 1));
}
