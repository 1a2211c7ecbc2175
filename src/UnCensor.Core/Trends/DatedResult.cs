namespace UnCensor.Trends;

/// <summary>A result with its date, and the season that it belongs to if the test is seasonal.</summary>
internal readonly record struct DatedResult(Reading Result, DateOnly Date, string? Season = null);
