using UnCensor.Numerics;

namespace UnCensor.Trends;

/// <summary>How much successive results repeat each other, and what that costs the test.</summary>
/// <param name="LagOne">Of the ranks, once their drift and the seasons are taken away; null if it cannot be told.</param>
/// <param name="Inflation">The factor on the variance of S; 1 where nothing is corrected.</param>
/// <param name="Degrees">Of freedom, if the results were independent.</param>
internal sealed record SerialCorrelation(double? LagOne, double Inflation, double Degrees)
{
    public const int LeastResults = 10;

    /// <summary>Fewer pairs of known order than nine detects have are too few to show a correlation.</summary>
    private const int LeastPairs = 36;

    /// <summary>Weaker correlation does little harm, and to correct for it would cost power.</summary>
    private const double Negligible = 0.1;

    /// <summary>Smaller p-values are all the same to a reader, and Student's t cannot be inverted for them.</summary>
    private const double LeastP = 1e-30;

    public bool IsCorrected => Inflation > 1;

    /// <summary>
    /// The drift is taken from the ranks and not from the values, so that neither the scale nor a curve matters.
    /// </summary>
    public static SerialCorrelation Of(History history, KendallScore[] seasons)
    {
        int n = history.Count;
        int degrees = n - 1 - seasons.Length;
        double[] residuals = Residuals(history, seasons);
        double squares = SumOfProducts(residuals, residuals);
        long pairs = seasons.Sum(season => season.Order.Pairs);
        bool isSparse = !history.IsSeasonal && pairs < LeastPairs;
        if (n < LeastResults || isSparse || degrees < LeastResults / 2 || !(squares > 1e-12))
        {
            return new SerialCorrelation(null, 1, degrees);
        }

        double lagOne = SumOfProducts(residuals.AsSpan(..^1), residuals.AsSpan(1)) / squares;

        // Fitting a line biases the correlation low by about (2 + 4ρ)/n. With seasons, the mean's part of that is spread
        // over other lags.
        double unbiased = (n * lagOne + (seasons.Length > 1 ? 1 : 2)) / (n - 4);

        // A short series cannot tell a stronger correlation from a trend that sets in midway.
        double rho = Math.Min(unbiased, 1 - 2 / Math.Sqrt(n));
        double inflation = (1 + rho) / (1 - rho) - 2 * rho * (1 - Math.Pow(rho, n)) / (n * (1 - rho) * (1 - rho));
        double standardError = 1 / Math.Sqrt(n);
        return new SerialCorrelation(lagOne, unbiased > Math.Max(Negligible, standardError) ? inflation : 1, degrees);
    }

    /// <summary>The p-value is read as a Student's t, whose square and degrees of freedom are both deflated.</summary>
    public double Correct(double independentP)
    {
        if (!IsCorrected || independentP >= 1)
        {
            return independentP;
        }

        double t = Student.Critical(Math.Max(independentP, LeastP) / 2, Degrees);
        if (independentP < LeastP)
        {
            // Out here the square of t grows at least as the logarithm of p falls.
            t *= Math.Sqrt(Math.Log(Math.Max(independentP, double.Epsilon)) / Math.Log(LeastP));
        }

        return 2 * Student.UpperTail(t / Math.Sqrt(Inflation), Degrees / Inflation);
    }

    /// <summary>The p-value for independent results that is corrected to this one.</summary>
    public double Uncorrect(double p) => IsCorrected
        ? 2 * Student.UpperTail(Student.Critical(p / 2, Degrees / Inflation) * Math.Sqrt(Inflation), Degrees)
        : p;

    /// <summary>Each result's score within its season, less one least-squares line against the order in time.</summary>
    private static double[] Residuals(History history, KendallScore[] seasons)
    {
        double[] scores = new double[history.Count];
        double[] turns = new double[history.Count];
        foreach ((int[] places, KendallScore season) in history.SeasonPlaces.Zip(seasons))
        {
            for (int i = 0; i < places.Length; i++)
            {
                scores[places[i]] = season.Order.Scores[i] / places.Length;
                turns[places[i]] = (i + 0.5) / places.Length - 0.5;
            }
        }

        double drift = SumOfProducts(scores, turns) / SumOfProducts(turns, turns);
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] -= drift * turns[i];
        }

        return scores;
    }

    private static double SumOfProducts(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }
}
