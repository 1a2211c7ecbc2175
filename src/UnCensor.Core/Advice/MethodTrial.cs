using UnCensor.Estimators;

namespace UnCensor.Advice;

/// <summary>How well each method recovers the mean of a model fitted to the user's sample.</summary>
public sealed class MethodTrial
{
    internal MethodTrial(Model model) => Model = model;

    /// <summary>The model that the samples were drawn from.</summary>
    public Model Model { get; }

    /// <summary>That model's arithmetic mean.</summary>
    public double TrueMean { get; internal init; }

    /// <summary>The number of simulated samples with three or more detects.</summary>
    public int Samples { get; internal init; }

    /// <summary>
    /// One entry per applicable method, and last the substitution of half the limit; empty with a refusal.
    /// </summary>
    public IReadOnlyList<MethodError> Errors { get; internal init; } = [];

    /// <summary>Why nothing could be simulated.</summary>
    public Refusal? Refusal { get; internal init; }
}

/// <summary>One method's error in estimating the mean, in the data's units.</summary>
public sealed class MethodError
{
    internal MethodError(Estimator? estimator, double bias, double rootMeanSquare, int samples) =>
        (Estimator, Bias, RootMeanSquare, Samples) = (estimator, bias, rootMeanSquare, samples);

    /// <summary>The method; null for the substitution of half the limit.</summary>
    public Estimator? Estimator { get; }

    /// <summary>The average error.</summary>
    public double Bias { get; }

    /// <summary>The root mean squared error.</summary>
    public double RootMeanSquare { get; }

    /// <summary>The number of simulated samples that the method could handle.</summary>
    public int Samples { get; }
}
