using UnCensor.App.Requests;
using UnCensor.Data;
using UnCensor.Data.Doubts;

namespace UnCensor.Benchmarks.Reading;

/// <summary>Reads a folder of real files with no options, and holds each against its truth.</summary>
internal static class ReadingStudy
{
    /// <summary>How many remedies a user can be asked to try, one after another.</summary>
    private const int MostRemedies = 3;

    private const int MostDoubtsTried = 6;

    private enum Outcome { Right, RightWithDoubt, RightAfterRemedy, WrongWithDoubt, Refused, WrongInSilence, Absent }

    /// <param name="folder">It holds the files under the names that the list gives them.</param>
    /// <param name="round">Null for all.</param>
    /// <param name="list">Null for the list that comes with the benchmarks.</param>
    public static void Print(string folder, int? round, string? list)
    {
        RealFile[] files = RealFile.ListedIn(list ?? Path.Combine(AppContext.BaseDirectory, "Reading", "real-files.jsonl"));
        foreach (IGrouping<int, RealFile> same in files.GroupBy(file => file.Round).Where(one => one.Key == (round ?? one.Key)))
        {
            List<Outcome> outcomes = [];
            int withExtras = 0;
            foreach (RealFile file in same)
            {
                List<string> remarks = [];
                outcomes.Add(Try(file, folder, remarks, out bool hasExtras));
                withExtras += hasExtras ? 1 : 0;
                Console.WriteLine($"{outcomes[^1],-17}{file.File}");
                remarks.ForEach(remark => Console.WriteLine($"    {remark}"));
            }

            string counts =
                string.Join(", ", outcomes.Order().CountBy(outcome => outcome).Select(count => $"{count.Key} {count.Value}"));
            Console.WriteLine($"Round {same.Key}: {counts}; with columns that are no analytes {withExtras}\n");
        }
    }

    private static Outcome Try(RealFile file, string folder, List<string> remarks, out bool hasExtras)
    {
        hasExtras = false;
        string path = Path.Combine(folder, file.File);
        Source? source = File.Exists(path) ? Source.Open(path) : null;
        if (source is null || !source.Sha256.Equals(file.Sha256, StringComparison.OrdinalIgnoreCase))
        {
            remarks.Add($"Download it from {file.Url}");
            return Outcome.Absent;
        }

        DataSet data;
        try
        {
            data = DataSet.Read(source, new ReadOptions());
        }
        catch (InputException refusal)
        {
            remarks.Add(refusal.Message);
            return Outcome.Refused;
        }

        string[] faults = file.FaultsIn(data);
        string[] extras = file.ExtrasIn(data);
        hasExtras = extras.Length > 0;
        remarks.AddRange(faults.Concat(data.Doubts.Select(doubt => $"doubt {doubt.Key}: {doubt.Text} [{doubt.Remedy}]")));
        remarks.AddRange(hasExtras ? [$"no analytes: {string.Join(", ", extras)}"] : []);

        // Other sheets that hold results are worth a doubt even where the first was read rightly.
        return faults.Length == 0
            ? data.Doubts.Any(doubt => doubt.Kind != DoubtKind.Table) ? Outcome.RightWithDoubt : Outcome.Right
            : data.Doubts.Count == 0 ? Outcome.WrongInSilence
            : RemediesMend(file, data, MostRemedies) ? Outcome.RightAfterRemedy
            : Outcome.WrongWithDoubt;
    }

    private static bool RemediesMend(RealFile file, DataSet data, int remedies) => file.FaultsIn(data).Length == 0
        || (remedies > 0 && data.Doubts.Take(MostDoubtsTried).Any(doubt =>
            After(doubt.Remedy, data) is { } next && RemediesMend(file, next, remedies - 1)));

    private static DataSet? After(Remedy remedy, DataSet data)
    {
        try
        {
            return data.With(new Request(Verb.All[0]) { Reading = data.Options }.With(remedy).Reading);
        }
        catch (InputException)
        {
            // A remedy that the file does not allow mends nothing.
            return null;
        }
    }
}
