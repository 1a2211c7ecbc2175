namespace UnCensor.Trends;

/// <summary>A result with its date, and the season that it belongs to if the test is seasonal.</summary>
public readonly record struct DatedResult
{
    /// <summary>A detect or a nondetect.</summary>
    /// <exception cref="ArgumentException">Its value is not a finite number.</exception>
    public DatedResult(Observation observation, DateOnly date)
        : this((Reading)observation, date)
    {
        if (!double.IsFinite(observation.Value))
        {
            throw new ArgumentException("A value or limit must be a finite number.", nameof(observation));
        }
    }

    /// <summary>A result above a range or between two limits.</summary>
    /// <exception cref="ArgumentException">Its lower end is not finite, or its upper end is not above that.</exception>
    public DatedResult(RangeResult range, DateOnly date)
        : this(new Reading(range.Lower, range.Upper, range.Row), date)
    {
        bool isValid = double.IsFinite(range.Lower) && range.Upper > range.Lower;
        if (!isValid)
        {
            throw new ArgumentException("A range needs a finite lower end and an upper end above it.", nameof(range));
        }
    }

    internal DatedResult(Reading result, DateOnly date, string? season = null)
    {
        Result = result;
        Date = date;
        Season = season;
    }

    /// <summary>The day of sampling.</summary>
    public DateOnly Date { get; internal init; }

    /// <summary>Any name, such as "Q1". Only results of one season are compared. Give it for all results or none.</summary>
    public string? Season { get; init; }

    internal Reading Result { get; init; }
}
