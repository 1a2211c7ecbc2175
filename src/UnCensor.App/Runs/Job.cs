using UnCensor.App.Common;
using UnCensor.App.Requests;
using UnCensor.Data;

namespace UnCensor.App.Runs;

/// <summary>A request with its data read: what a command works on.</summary>
public sealed class Job
{
    /// <param name="request">Its file and reading options are taken from the data.</param>
    /// <param name="data">Null for a typed summary.</param>
    /// <exception cref="InputException">The request contradicts itself, or names a series that the data lack.</exception>
    public Job(Request request, DataSet? data)
    {
        string? file = data?.Table.Source.Name;
        Request = request = request with
        {
            File = file == Source.StandardInput ? Request.StandardInput : file,
            Reading = data?.Options ?? request.Reading,
            Side = request.Side ?? (request.Analysis.Interval == IntervalMethod.Proucl ? Side.Upper : request.Verb.UsualSide),
        };
        request.Check();
        Options = request.Analysis with { Side = request.Side.Value };
        Data = data;
        Series = data is null ? [request.Summary!.ToSeries(request.Reading.DetectionLimit, Options)] : Pick(data.Series, request.SeriesLabels);
    }

    private Job(Job whole, IReadOnlyList<Series> part) =>
        (Request, Options, Data, Series) = (whole.Request, whole.Options, whole.Data, part);

    public Request Request { get; }

    public DataSet? Data { get; }

    /// <summary>All of the data's series, or those that the request picks.</summary>
    public IReadOnlyList<Series> Series { get; }

    public AnalysisOptions Options { get; }

    public bool AllMethods => Request.AllMethods;

    /// <summary>The regulatory standard that the upper limit is held against.</summary>
    public double? Standard => Request.Standard;

    public IReadOnlyList<SkippedRow> Skipped => Data is null ? []
        : Series.Count == Data.Series.Count ? Data.Skipped
        : [.. Series.SelectMany(series => series.Skipped).OrderBy(row => row.Row)];

    public IReadOnlyList<string> Choices => Data?.Choices ?? [];

    public double? StandardOf(Series series) => Request.Standard;

    /// <summary>The same job for some of its series.</summary>
    public Job Only(IEnumerable<Series> part) => new(this, [.. part]);

    public Run Run(Tally? tally = null, CancellationToken cancellation = default) => Request.Verb.Start(this, tally ?? new(), cancellation);

    private static IReadOnlyList<Series> Pick(IReadOnlyList<Series> all, IReadOnlyList<string> labels)
    {
        static bool Names(string label, Series series) => label == series.Label || label == series.Quantity;

        if (labels.FirstOrDefault(label => !all.Any(series => Names(label, series))) is { } missing)
        {
            throw new InputException(
                $"There is no series {InputException.Quote(missing)}. The series are {InputException.List(all.Select(series => series.Label))}.");
        }

        return labels.Count == 0 ? all : [.. all.Where(series => labels.Any(label => Names(label, series)))];
    }
}
