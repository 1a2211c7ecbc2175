namespace UnCensor.Tui.State;

/// <summary>
/// The files and analyses last opened, a path per line. The list is a convenience, so failing to keep it is no error.
/// </summary>
internal sealed class RecentFiles(string folder)
{
    private const int Most = 8;

    private readonly string _path = Path.Combine(folder, "recent.txt");

    /// <summary>The latest first, without those that are gone.</summary>
    public IReadOnlyList<string> Paths
    {
        get
        {
            try
            {
                return [.. File.ReadLines(_path).Take(Most).Where(File.Exists)];
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                return [];
            }
        }
    }

    /// <param name="path">Null for data that came from no file.</param>
    public void Add(string? path)
    {
        if (path is null)
        {
            return;
        }

        string[] paths = [.. Paths.Prepend(Path.GetFullPath(path)).Distinct().Take(Most)];
        try
        {
            Directory.CreateDirectory(folder);
            File.WriteAllLines(_path, paths);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The settings' folder may be read-only.
        }
    }
}
