namespace UnCensor.Data.Building;

/// <summary>One remark in two wordings.</summary>
/// <param name="General">The same for every series that it applies to.</param>
/// <param name="Particular">With one series' counts and rows.</param>
internal sealed record Remark(string General, string Particular)
{
    public Remark(string text)
        : this(text, text)
    {
    }
}

/// <summary>Words a remark that several series share so that a report can give it once.</summary>
internal sealed class Wording(IEnumerable<Remark> ofAllSeries)
{
    private readonly HashSet<string> _shared =
        [.. ofAllSeries.GroupBy(remark => remark.General).Where(same => same.Distinct().Skip(1).Any()).Select(same => same.Key)];

    public string Of(Remark remark) => _shared.Contains(remark.General) ? remark.General : remark.Particular;

    public string[] Of(IEnumerable<Remark> remarks) => [.. remarks.Select(Of).Distinct()];
}
