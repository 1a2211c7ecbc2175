namespace UnCensor.Outliers;

/// <summary>
/// How finely a series was reported. It is read from the ratios of the values, so no change of unit alters it.
/// </summary>
/// <param name="Step">The coarsest step that every value is a multiple of; zero for unrounded values.</param>
/// <param name="Digits">The most significant digits that any value has, counted in steps.</param>
internal readonly record struct Resolution(double Step, int Digits)
{
    /// <summary>The relative error of values that were converted, and then cut to some six digits.</summary>
    private const double CutError = 1e-5;

    /// <summary>With more steps than this, values would fit within that error by chance.</summary>
    private const double MostCoarseSteps = 100;

    private const double ArithmeticError = 1e-13;
    private const double MostSteps = 1e6;

    public static Resolution Of(IEnumerable<double> values)
    {
        double[] nonzero = [.. values.Where(value => value != 0)];

        // A lone value among zeros would be its own step, however large it is.
        if (nonzero.Length < 2)
        {
            return default;
        }

        double[] sizes = [.. nonzero.Select(Math.Abs).Distinct().Order()];
        double step = CommonStep(sizes, CutError, finest: sizes[^1] / MostCoarseSteps);
        if (step == 0 || sizes.DistinctBy(size => Math.Round(size / step)).Count() < sizes.Length)
        {
            step = CommonStep(sizes, ArithmeticError, finest: sizes[0] / MostSteps);
        }

        bool isRounded = step > 0 && double.IsFinite(sizes[^1] / step);
        return isRounded ? new Resolution(step, sizes.Max(size => SignificantDigits(Math.Round(size / step)))) : default;
    }

    /// <summary>The least and the most that a value may have been before it was rounded.</summary>
    public (double Least, double Most) Around(double value)
    {
        if (Step == 0)
        {
            return (value, value);
        }

        // With two significant digits, 10 stands for 9.95 to 10.5.
        double steps = Math.Round(value / Step);
        return (value - StepAt(steps - 0.5) / 2, value + StepAt(steps + 0.5) / 2);
    }

    /// <summary>Zero where it would be finer than <paramref name="finest"/>.</summary>
    private static double CommonStep(double[] ascending, double error, double finest)
    {
        double step = ascending[0];
        foreach (double size in ascending)
        {
            step /= Denominator(size / step, error);
            if (step < finest * (1 - error))
            {
                return 0;
            }
        }

        return step;
    }

    /// <summary>That of the simplest fraction within the relative error of the ratio, by continued fractions.</summary>
    private static double Denominator(double ratio, double error)
    {
        double previous = 0;
        double denominator = 1;
        double rest = ratio;
        while (Math.Abs(ratio * denominator - Math.Round(ratio * denominator)) > error * ratio * denominator)
        {
            rest = 1 / (rest - Math.Floor(rest));
            (previous, denominator) = (denominator, Math.Floor(rest) * denominator + previous);
        }

        return denominator;
    }

    private static int SignificantDigits(double whole)
    {
        while (whole >= 10 && whole % 10 == 0)
        {
            whole /= 10;
        }

        return (int)Math.Log10(whole + 0.5) + 1;
    }

    private double StepAt(double steps) =>
        Step * Math.Max(1, Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(steps))) - Digits + 1));
}
