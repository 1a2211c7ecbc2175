using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using UnCensor.Numerics;

namespace UnCensor.Trends;

/// <summary>The best line, and its log-likelihood.</summary>
internal sealed record LinePeak(double Intercept, double Slope, double SlopeError, double Sigma, double Height);

/// <summary>The censored normal likelihood of a line, in η = (β₀, β₁, 1)/σ, where it is concave.</summary>
internal sealed class LineLikelihood(Timeline data)
{
    private const int MostSteps = 100;

    /// <summary>A σ this small means that the detects lie on a line, and the likelihood has no maximum.</summary>
    private const double LeastSigma = 1e-7;

    /// <summary>Newton's method from (0, 0, 1), halving any step that loses. Null if it does not settle.</summary>
    /// <param name="isLevel">Holds the slope at zero.</param>
    public LinePeak? Maximize(bool isLevel)
    {
        Vector<double> point = CreateVector.Dense([0.0, 0, 1]);
        double height = Height(point);
        for (int iteration = 0; iteration < MostSteps && point[2] < 1 / LeastSigma; iteration++)
        {
            (Vector<double> gradient, Matrix<double> information) = SlopesAt(point);
            if (isLevel)
            {
                gradient[1] = 0;
                information.ClearColumn(1);
                information.SetRow(1, [0.0, 1, 0]);
            }

            Vector<double> step = information.Solve(gradient);
            if (Math.Abs(step * gradient) < 1e-14 * data.Count)
            {
                double sigma = 1 / point[2], slope = point[1] * sigma;
                Vector<double> ofSlope = sigma * CreateVector.Dense([0, 1, -slope]);
                return new LinePeak(
                    point[0] * sigma, slope, Math.Sqrt(ofSlope * information.Solve(ofSlope)), sigma, height);
            }

            double next = Height(point + step);
            for (int halving = 0; halving < 50 && !(next >= height - 1e-12 * data.Count); halving++)
            {
                next = Height(point + (step /= 2));
            }

            (point, height) = (point + step, next);
        }

        return null;
    }

    /// <summary>ln(Φ(high) − Φ(low)), from the nearer tail.</summary>
    private static double LogMass(double low, double high)
    {
        if (low + high > 0)
        {
            return LogMass(-high, -low);
        }

        double larger = Gaussian.LogCdf(high);
        return double.IsInfinity(low) ? larger : larger + Math.Log(-Exponential.LessOne(Gaussian.LogCdf(low) - larger));
    }

    private double Height(Vector<double> point)
    {
        (double intercept, double slope, double theta) = (point[0], point[1], point[2]);
        if (!(theta > 0))
        {
            return double.NegativeInfinity;
        }

        double logTheta = Math.Log(theta);
        double sum = 0;
        for (int i = 0; i < data.Count; i++)
        {
            double line = intercept + slope * data.Times[i];
            double low = theta * data.Results[i].Lower - line;
            double high = theta * data.Results[i].Upper - line;
            sum += data.Results[i].IsDetect ? logTheta - high * high / 2 : LogMass(low, high);
        }

        return sum;
    }

    private (Vector<double> Gradient, Matrix<double> Information) SlopesAt(Vector<double> point)
    {
        (double intercept, double slope, double theta) = (point[0], point[1], point[2]);
        double[] gradient = new double[3];
        double[] information = new double[9];
        for (int i = 0; i < data.Count; i++)
        {
            Reading result = data.Results[i];
            double time = data.Times[i];
            double low = theta * result.Lower - intercept - slope * time;
            double high = theta * result.Upper - intercept - slope * time;
            if (result.IsDetect)
            {
                Add([-1, -time, result.Upper], -high, 1);
                gradient[2] += 1 / theta;
                information[8] += 1 / (theta * theta);
            }
            else if (result.IsNondetect)
            {
                double pull = Gaussian.Ratio(high);
                Add([-1, -time, result.Upper], pull, Gaussian.Curvature(high, pull));
            }
            else if (result.IsAbove)
            {
                double pull = Gaussian.Ratio(-low);
                Add([1, time, -result.Lower], pull, Gaussian.Curvature(-low, pull));
            }
            else
            {
                double logMass = LogMass(low, high);
                double atLow = -Math.Exp(-low * low / 2 - logMass) * Constants.InvSqrt2Pi;
                double atHigh = Math.Exp(-high * high / 2 - logMass) * Constants.InvSqrt2Pi;
                double both = atLow + atHigh;
                Add([-1, -time, result.Lower], 0, atLow * low);
                Add([-1, -time, result.Upper], 0, atHigh * high);
                Add([-both, -both * time, atLow * result.Lower + atHigh * result.Upper], 1, 1);
            }
        }

        return (CreateVector.Dense(gradient), CreateMatrix.Dense(3, 3, information));

        void Add(ReadOnlySpan<double> direction, double pull, double weight)
        {
            for (int row = 0; row < 3; row++)
            {
                gradient[row] += pull * direction[row];
                for (int column = 0; column < 3; column++)
                {
                    information[3 * row + column] += weight * direction[row] * direction[column];
                }
            }
        }
    }
}
