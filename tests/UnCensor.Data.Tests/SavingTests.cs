using CsCheck;
using UnCensor.Data.Saving;

namespace UnCensor.Data.Tests;

public sealed class SavingTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("saved.dat")]
    [InlineData("saved.csv")]
    public void SavedValuesLoadUnchanged(string name)
    {
        Gen<double> value = Gen.OneOf(
            Gen.Double.Where(number => double.IsFinite(number) && number != 0),
            Gen.Int[1, 99_999].Select(number => number / 1000.0));
        foreach (Observation[] values in Seeded(
            Gen.Select(value, Gen.Bool, (number, marked) => new Observation(number, marked)).Array[1, 30], 60))
        {
            SeriesWriter.Save(
                _scratch[name],
                new Series { Name = "=Lead, total", Unit = "ug/L", Observations = values, Sample = Sample.From(values) },
                [.. Enumerable.Range(0, values.Length)]);
            Series loaded = Assert.Single(DataSet.Read(Source.Open(_scratch[name]), new(), Token).Series);
            Assert.Equal(values, loaded.Observations.Select(observation => observation with { Row = 0 }));
        }
    }

    [Fact]
    public void MarksWithoutALimitAreSavedToo()
    {
        Series series = Reading.Of("Lead / 1 / BDL / 2").Series[0];
        SeriesWriter.Save(_scratch["a.dat"], series, [0, 1]);
        Assert.Equal(["1", "2", "ND"], File.ReadAllLines(_scratch["a.dat"]));
    }

    [Fact]
    public void AFailedWriteLeavesTheOldFileAndNoOther()
    {
        string path = _scratch.Write("a.dat", "old");
        InputException failure = Assert.Throws<InputException>(() => AtomicFile.Write(path, writer =>
        {
            writer.Write(new string('x', 1_000_000));
            Assert.Equal("old", File.ReadAllText(path));
            throw new IOException("No space left on device");
        }));
        Assert.Contains("No space left", failure.Message, StringComparison.Ordinal);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_scratch.Folder))));
    }

    [Fact]
    public void ALinkIsFollowedAndNotReplaced()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege there.");
        string path = _scratch.Write("a.dat", "old");
        File.CreateSymbolicLink(_scratch["link.dat"], path);
        Assert.True(AtomicFile.IsSameFile(_scratch["link.dat"], path));
        AtomicFile.Write(_scratch["link.dat"], writer => writer.Write("new"));
        Assert.Equal("new", File.ReadAllText(path));
    }
}
