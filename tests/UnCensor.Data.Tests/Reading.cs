using System.Text;

namespace UnCensor.Data.Tests;

internal static class Reading
{
    /// <summary>A slash between spaces ends a line.</summary>
    public static DataSet Of(string text, ReadOptions? options = null, string name = "results.csv") =>
        Of(Encoding.UTF8.GetBytes(text.Replace(" / ", "\n", StringComparison.Ordinal)), options, name);

    public static DataSet Of(byte[] bytes, ReadOptions? options = null, string name = "results.csv") =>
        DataSet.Read(new Source(name, bytes), options ?? new(), Token);

    public static string Failure(string text, ReadOptions? options = null, string name = "results.csv") =>
        Assert.Throws<InputException>(() => Of(text, options, name)).Message;

    public static void AssertHolds(string expected, Series series)
    {
        Assert.Null(series.Refusal);
        Assert.Equal(Values(expected), series.Observations.Select(observation => observation with { Row = 0 }));
    }

    public static void AssertWarns(string part, Series series) =>
        Assert.Contains(series.Warnings, warning => warning.Contains(part, StringComparison.Ordinal));
}
