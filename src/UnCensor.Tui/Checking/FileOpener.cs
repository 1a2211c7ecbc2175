using UnCensor.App.Saving;
using UnCensor.Data;
using UnCensor.Data.Tables;

namespace UnCensor.Tui.Checking;

/// <summary>Reads a file that is being loaded, under one set of options after another.</summary>
internal sealed class FileOpener(Source source)
{
    private (TableOptions Options, Table Table)? _latest;

    public Source Source => source;

    /// <summary>Null if the file cannot even be split into cells.</summary>
    public Table? TryTable(TableOptions options)
    {
        try
        {
            return TableUnder(options);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <exception cref="InputException">It gives no series that could be used.</exception>
    public Trial Read(ReadOptions options, CancellationToken cancellation)
    {
        var trial = Trial.BySite(DataSet.Read(TableUnder(options.Table), options, cancellation), cancellation);
        IReadOnlyList<Series> all = trial.Data!.Series;
        return all.All(series => series.Sample.Count > options.MaxObservations)
            ? throw new InputException($"{source.ShortName}: {all[0].Refusal!.Message}")
            : trial;
    }

    /// <summary>The latest reading whose headings the file has, on the sheet and in the row that the reading names.</summary>
    public SavedReading? Recognise(IEnumerable<SavedReading> remembered, ReadOptions given)
    {
        Dictionary<TableOptions, IReadOnlyList<string>?> headings = [];
        foreach (SavedReading reading in remembered)
        {
            TableOptions options = given.Over(reading).Table;
            if (!headings.TryGetValue(options, out IReadOnlyList<string>? names))
            {
                names = TryTable(options)?.Names;
                headings[options] = names;
            }

            if (names is not null && reading.Fits(names))
            {
                return reading;
            }
        }

        return null;
    }

    public Table TableUnder(TableOptions options)
    {
        if (_latest?.Options != options)
        {
            _latest = (options, Table.Read(source, options));
        }

        return _latest.Value.Table;
    }
}
