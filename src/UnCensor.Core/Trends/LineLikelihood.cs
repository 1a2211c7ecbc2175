using MathNet.Numerics.LinearAlgebra;
using UnCensor.Numerics;

namespace UnCensor.Trends;

/// <summary>The best line, and how much its log-likelihood gains over the level line.</summary>
internal sealed record LinePeak(double Intercept, double Slope, double SlopeError, double Sigma, double Gain);

/// <summary>The censored normal likelihood of a line, in η = (β₀, β₁, 1)/σ, where it is concave.</summary>
internal sealed class LineLikelihood(Timeline data)
{
    private const int MostSteps = 100;

    /// <summary>A σ this small means that the detects lie on a line, and the likelihood has no maximum.</summary>
    private const double LeastSigma = 1e-7;

    /// <summary>Newton's method from (0, 0, 1), halving any step that loses. Null if it does not settle.</summary>
    public LinePeak? Maximize()
    {
        Vector<double> point = CreateVector.Dense([0.0, 0, 1]);
        double start = Height(point), height = start;
        for (int iteration = 0; iteration < MostSteps && point[2] < 1 / LeastSigma; iteration++)
        {
            (Vector<double> gradient, Matrix<double> information) = SlopesAt(point);
            Vector<double> step = information.Solve(gradient);
            if (Math.Abs(step * gradient) < 1e-14 * data.Count)
            {
                double sigma = 1 / point[2], slope = point[1] * sigma;
                Vector<double> ofSlope = sigma * CreateVector.Dense([0, 1, -slope]);
                return new LinePeak(
                    point[0] * sigma, slope, Math.Sqrt(ofSlope * information.Solve(ofSlope)), sigma, height - start);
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

    private double Height(Vector<double> point)
    {
        (double intercept, double slope, double theta, double sum) = (point[0], point[1], point[2], 0);
        double logTheta = Math.Log(theta);
        for (int i = 0; i < data.Count; i++)
        {
            double z = theta * data.Results[i].Value - intercept - slope * data.Times[i];
            sum += data.Results[i].IsNondetect ? Gaussian.LogCdf(z) : logTheta - z * z / 2;
        }

        return sum;
    }

    private (Vector<double> Gradient, Matrix<double> Information) SlopesAt(Vector<double> point)
    {
        (double intercept, double slope, double theta) = (point[0], point[1], point[2]);
        double[] gradient = new double[3], information = new double[9];
        for (int i = 0; i < data.Count; i++)
        {
            ReadOnlySpan<double> v = [-1, -data.Times[i], data.Results[i].Value];
            bool isDetect = !data.Results[i].IsNondetect;
            double z = intercept * v[0] + slope * v[1] + theta * v[2];
            double pull = isDetect ? -z : Gaussian.Ratio(z), weight = isDetect ? 1 : Gaussian.Curvature(z, pull);
            for (int row = 0; row < 3; row++)
            {
                gradient[row] += pull * v[row];
                for (int column = 0; column < 3; column++)
                {
                    information[3 * row + column] += weight * v[row] * v[column];
                }
            }

            gradient[2] += isDetect ? 1 / theta : 0;
            information[8] += isDetect ? 1 / (theta * theta) : 0;
        }

        return (CreateVector.Dense(gradient), CreateMatrix.Dense(3, 3, information));
    }
}
