using UnCensor.App.Requests;
using UnCensor.Data;
using UnCensor.Tui.State;

namespace UnCensor.Tui.Views;

/// <summary>Walks the folders, takes a typed path, and offers the samples.</summary>
internal sealed class FilePicker(Ui ui, string title, HelpTopic help, RecentFiles? recent = null)
{
    private string _folder = Environment.CurrentDirectory;

    public string Pick()
    {
        while (true)
        {
            string shown = _folder.Length > ui.TextWidth - 3 ? "…" + _folder[^(ui.TextWidth - 4)..] : _folder;
            string path = new Picker(ui, title, help) { Prompt = "Name or path", Caption = $"In {shown}" }.Show(Entries);
            if (!Directory.Exists(path))
            {
                return File.Exists(path) && Path.GetRelativePath(".", path) is var relative
                    && !relative.StartsWith("..", StringComparison.Ordinal) ? relative : path;
            }

            _folder = Path.GetFullPath(path);
        }
    }

    private static FileSystemInfo[] Contents(string folder)
    {
        try
        {
            return new DirectoryInfo(folder).GetFileSystemInfos("*", new EnumerationOptions());
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }

    private (string Text, string Path)[] Entries(string typed)
    {
        typed = typed.Trim('"', '\'');
        string full = typed is ['~'] or ['~', '/' or '\\', ..]
            ? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + typed[1..]
            : Path.Combine(_folder, typed);
        (string folder, string part) =
            typed.Length == 0 ? (_folder, "") : (Path.GetDirectoryName(full) ?? full, Path.GetFileName(full));
        (string Text, string Path)[] entries =
        [
            .. Contents(folder).Where(entry => entry.Name.Contains(part, StringComparison.OrdinalIgnoreCase))
                .OrderBy(entry => entry.Name != part).ThenBy(entry => entry is DirectoryInfo)
                .ThenBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
                .Select(entry =>
                    (entry.Name + (entry is DirectoryInfo ? Path.DirectorySeparatorChar : ""), entry.FullName)),
        ];
        (string, string)[] samples = [.. Source.SampleNames.Select(name => Source.SamplePrefix + name)
            .Where(name => name.Contains(typed, StringComparison.OrdinalIgnoreCase)).Select(name => (name, name))];

        (string, string)[] lately = [.. (recent?.Paths ?? []).Where(path =>
            Path.GetFileName(path).Contains(typed, StringComparison.OrdinalIgnoreCase))
            .Select(path => ($"recent: {Path.GetFileName(path)}  in {Path.GetDirectoryName(path)}", path))];

        // What was typed comes first if it is a folder, and stands alone if nothing matches, so that loading it says
        // what is wrong.
        return typed.Length == 0 ? [.. lately, ("../", Path.Combine(_folder, "..")), .. samples, .. entries]
            : entries.Length + lately.Length + samples.Length == 0 || (Directory.Exists(full) && part is "" or "." or "..")
                ? [(typed, full), .. entries]
            : [.. entries, .. lately, .. samples];
    }
}
