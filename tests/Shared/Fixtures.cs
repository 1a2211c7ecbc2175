using CsCheck;

namespace UnCensor.Testing;

internal static class Fixtures
{
    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static string InRepository(string path)
    {
        DirectoryInfo folder = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "UnCensor.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run inside the repository.");
        }

        return Path.GetFullPath(path, folder.FullName);
    }

    public static string TestData(string name) => InRepository(Path.Combine("testdata", name));

    /// <summary>The same cases on every run, so that a failure can be repeated.</summary>
    public static IEnumerable<T> Seeded<T>(Gen<T> generator, int count)
    {
        PCG random = new(1, 1995);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _));
    }

    public static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(place => values[place]);

    /// <summary>Reads values such as "1.2 &lt;0.5".</summary>
    public static Observation[] Values(string text) =>
        [.. text.Split(' ').Select(word =>
            new Observation(
                double.Parse(word.TrimStart('<'), System.Globalization.CultureInfo.InvariantCulture), word[0] == '<'))];

    public static void AssertClose(double expected, double? actual, double relative = 1e-9) =>
        Assert.Equal(expected, Assert.NotNull(actual), relative * Math.Abs(expected));
}
