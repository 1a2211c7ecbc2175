namespace UnCensor;

internal enum SummaryField { Count, NondetectCount, Limit, Mean, Variance }

/// <summary>Finds the figure that makes a typed summary impossible, so that a form can point at it.</summary>
internal static class SummaryCheck
{
    public static (SummaryField Field, string Message)? FirstFault(
        int count, int nondetectCount, double limit, double mean, double variance, Model scale)
    {
        bool logged = scale == Model.Lognormal;
        if (count < 1)
        {
            return (SummaryField.Count, "The number of samples must be at least 1.");
        }

        if (nondetectCount < 0 || nondetectCount > count)
        {
            return (
                SummaryField.NondetectCount, "The number below the limit must lie between 0 and the number of samples.");
        }

        if (!double.IsFinite(variance) || variance < 0)
        {
            return (SummaryField.Variance, "The variance must be zero or more.");
        }

        if (nondetectCount > 0 && (!double.IsFinite(limit) || (logged && limit <= 0)))
        {
            return (SummaryField.Limit, logged
                ? "The limit must be above zero to have a logarithm."
                : "The limit must be a finite number.");
        }

        if (!double.IsFinite(mean))
        {
            return (SummaryField.Mean, "The mean must be a finite number.");
        }

        if (nondetectCount > 0 && nondetectCount < count && mean <= (logged ? Math.Log(limit) : limit))
        {
            return (SummaryField.Mean, logged
                ? "The mean of the logged detects must exceed the logarithm of the limit."
                : "The mean of the detects must exceed the limit.");
        }

        return null;
    }
}
