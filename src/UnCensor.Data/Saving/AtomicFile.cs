using System.Text;

namespace UnCensor.Data.Saving;

/// <summary>Writes a file whole or not at all: a full disk or a kill leaves the old one as it was.</summary>
public static class AtomicFile
{
    // Windows' "the file is being used by another process", and "a part of it is locked".
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);

    /// <summary>In UTF-8.</summary>
    public static void Write(string path, Action<TextWriter> write)
    {
        string? draft = null;
        try
        {
            string target = Resolve(path);
            if (Directory.Exists(target))
            {
                throw new InputException($"{path} is a folder, not a file.");
            }

            // A Windows device, such as NUL, lies in no folder and does not count as existing.
            string? folder = Path.GetDirectoryName(target);
            if (folder is null)
            {
                using FileStream device = new(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                WriteTo(device, write);
                return;
            }

            if (File.Exists(target) && WriteIfNotPlainFile(target, write))
            {
                return;
            }

            draft = Path.Combine(folder, $".uncensor-{Path.GetRandomFileName()}.tmp");
            using (FileStream stream = new(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                WriteTo(stream, write);
                stream.Flush(flushToDisk: true);
            }

            Replace(target, draft);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = failure switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                { HResult: SharingViolation or LockViolation } =>
                    "another program, such as Excel, has it open. Close it there, or choose another name",
                UnauthorizedAccessException => "permission was denied",
                _ => failure.Message.Split(" : '")[0].TrimEnd('.'),
            };
            throw new InputException($"{path} cannot be written: {cause}. Nothing was changed.", failure);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>Whether two paths lead to one file, through links too.</summary>
    public static bool IsSameFile(string path, string? other) => other is not null && path.Length > 0
        && Resolve(path).Equals(
            Resolve(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static void Replace(string target, string draft)
    {
        try
        {
            File.Move(draft, target, overwrite: true);
        }
        catch (UnauthorizedAccessException failure) when (OperatingSystem.IsWindows())
        {
            // The file and its folder have both proved writable. Windows also denies access to a file that another
            // program shares for writing, but not for replacing.
            throw new IOException(failure.Message, SharingViolation);
        }
    }

    // Renaming over a pipe or a device such as /dev/null would replace it. Opening first also respects a read-only file.
    private static bool WriteIfNotPlainFile(string target, Action<TextWriter> write)
    {
        using FileStream stream = new(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        bool isSpecial = !stream.CanSeek || (stream.Length == 0 && Path.GetDirectoryName(target) == "/dev");
        if (isSpecial)
        {
            WriteTo(stream, write);
        }

        return isSpecial;
    }

    private static void WriteTo(Stream stream, Action<TextWriter> write)
    {
        using StreamWriter writer = new(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        write(writer);
    }

    private static string Resolve(string path)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        FileInfo entry = new(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        if (entry.LinkTarget is null)
        {
            return entry.FullName;
        }

        // A link to an open pipe, as /dev/stdout may be, names nothing that a path can reach.
        string target = entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        return target.StartsWith("/proc/", StringComparison.Ordinal) ? entry.FullName : Resolve(target);
    }
}
