namespace UnCensor.Numerics;

/// <summary>Finney's (1941) back-transform from the log scale, with the three values of Ψ that it uses.</summary>
internal readonly record struct Finney(double Mean, double Sd, double PhiOne, double PhiTwo, double PhiThree)
{
    public static Finney BackTransform(double logMean, double logSd, int count)
    {
        double variance = logSd * logSd, median = Math.Exp(logMean);
        double one = PsiLessOne(variance / 2, count);
        double two = PsiLessOne(2 * variance, count);
        double three = PsiLessOne(variance * (count - 2.0) / (count - 1.0), count);
        return new Finney(median * (1 + one), median * Math.Sqrt(two - three), 1 + one, 1 + two, 1 + three);
    }

    // Leaving the leading 1 out keeps the difference of two values accurate when the variance is tiny.
    private static double PsiLessOne(double t, double n)
    {
        double term = (n - 1) * t / n, sum = term;
        for (int j = 2; term > 1e-17 * sum; j++)
        {
            term *= (n - 1) * (n - 1) * t / (n * j * (n + 2 * j - 3));
            sum += term;
        }

        return sum;
    }
}
