using UnCensor.App.Runs;
using UnCensor.Data;
using UnCensor.Trends;
using UnCensor.Wording;

namespace UnCensor.App.Trends;

/// <summary>The trend of one series, all of whose results have dates.</summary>
internal sealed class TrendResult : SeriesResult
{
    /// <param name="series">The data.</param>
    /// <param name="job">The options.</param>
    /// <param name="siteColumn">A column of sites that the series may pool.</param>
    /// <param name="cancellation">Stops a simulation.</param>
    public TrendResult(Series series, Job job, string? siteColumn, CancellationToken cancellation)
        : base(series)
    {
        string?[] seasons = SeasonsOf(series, job);
        List<Caution> cautions = [];
        Outcome<Trend> trend = series.Refusal ?? Trend.Of(
            [.. series.Observations.Select((result, place) =>
                new DatedResult(result, series.Dates[place]!.Value, seasons[place]))],
            job.Options,
            cautions,
            cancellation);
        (Trend, Refusal) = (trend.Value!, trend.Refusal);
        Warnings = [.. series.Warnings, .. cautions.Select(caution => caution.Text)];
        if (siteColumn is not null && series.TextsIn(siteColumn).Distinct(StringComparer.OrdinalIgnoreCase).Skip(1).Any())
        {
            Warnings =
            [
                "Several sites are pooled, so a change in which were sampled can pass for a trend. --by "
                    + $"{InputException.Quote(siteColumn)} tests each.",
                .. Warnings,
            ];
        }
    }

    /// <summary>Only where there is no refusal.</summary>
    public Trend Trend { get; }

    public TrendLine? Line => Trend.Line.Value;

    public CensoredRegression? Regression => Trend.Regression.Value;

    /// <summary>For the false discovery rate; null where this is the only series tested.</summary>
    public double? AdjustedP { get; set; }

    private static string?[] SeasonsOf(Series series, Job job)
    {
        if (job.Request.Season is not { } season)
        {
            return new string?[series.Observations.Count];
        }

        int? months = season.ToUpperInvariant() switch { "MONTH" => 1, "QUARTER" => 3, _ => null };

        // Bare years hold no season, but the file may have a column of that very name.
        bool isColumn = months is null || (series.Dates.All(date => date!.Value.DayOfYear == 1)
            && job.Data!.Table.Names.Contains(season, StringComparer.OrdinalIgnoreCase));
        return isColumn
            ? [.. series.TextsIn(season).Select(text => text.ToUpperInvariant())]
            : [.. series.Dates.Select(date => Figures.Count((date!.Value.Month - 1) / months!.Value))];
    }
}
