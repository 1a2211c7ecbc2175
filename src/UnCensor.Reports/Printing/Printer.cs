using System.ComponentModel;
using System.Diagnostics;
using System.IO.Ports;
using System.Text;
using UnCensor.Data;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Formats;

namespace UnCensor.Reports.Printing;

/// <summary>Sends a report to a file, the system's spooler, a parallel device or a serial port.</summary>
public sealed class Printer(PrinterChoice choice)
{
    private const int BlockBytes = 128;

    /// <summary>At lp's usual 10 characters to the inch, A4 holds fewer than the report's 80 columns.</summary>
    private const string NarrowType = "cpi=12";

    /// <summary>
    /// Windows PowerShell decodes its input by the console's code page, so the text travels as Base64, which any of
    /// them keeps.
    /// </summary>
    private const string PowerShellPrint =
        "[Text.Encoding]::UTF8.GetString([Convert]::FromBase64String(-join @($input))).Split([char]10) | Out-Printer";

    private long _lastSignOfLife;
    private Process? _spooler;

    /// <summary>
    /// How long a device may take nothing before it counts as hung. A slow one that keeps taking text is fine.
    /// </summary>
    internal TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(OperatingSystem.IsWindows() ? 8 : 4);

    /// <summary>
    /// Windows may ask the user something first, such as where to save a PDF, so only the user can call the job off.
    /// </summary>
    internal bool SpoolerMayAsk { get; init; } = OperatingSystem.IsWindows();

    internal string SpoolCommand { get; init; } = OperatingSystem.IsWindows() ? "powershell" : "lp";

    /// <exception cref="InputException">The printer is missing, refuses or hangs.</exception>
    public void Print(Report report, CancellationToken cancellation = default)
    {
        string text = string.Concat(new TextLayout().Lines(report).Select(line => line.Text + "\n"));
        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        CancellationToken abandoned = abandon.Token;

        // Opening or writing a device can block for ever and cannot be interrupted, so it gets a thread that can be
        // left behind.
        Volatile.Write(ref _lastSignOfLife, Stopwatch.GetTimestamp());
        Task job = Task.Factory.StartNew(
            () => Send(text, abandoned), abandoned, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        bool mayWait = choice.Kind == PrinterKind.System && SpoolerMayAsk;
        try
        {
            while (Task.WaitAny([job], 50, cancellation) < 0)
            {
                if (!mayWait && Stopwatch.GetElapsedTime(Volatile.Read(ref _lastSignOfLife)) > Patience)
                {
                    throw new TimeoutException("It does not answer. Check that it is on, connected and has paper.");
                }
            }

            job.GetAwaiter().GetResult();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or TimeoutException
            or ArgumentException or InvalidOperationException or PlatformNotSupportedException)
        {
            throw new InputException($"Could not print to {choice}. {failure.Message}", failure);
        }
        finally
        {
            abandon.Cancel();
            using Process? spooler = _spooler;
            spooler?.Kill(entireProcessTree: true);
        }
    }

    // A line printer knows only ASCII, needs both halves of a line end, and holds the page until a form feed.
    private static byte[] ForLinePrinter(string text) =>
        Encoding.ASCII.GetBytes(PlainAscii.Of(text).ReplaceLineEndings("\r\n") + "\f");

    private void Send(string text, CancellationToken abandoned)
    {
        string target = choice.ResolvedTarget;
        switch (choice.Kind)
        {
            case PrinterKind.File:
                File.AppendAllText(target, (text + "\n").ReplaceLineEndings());
                break;
            case PrinterKind.Parallel:
                using (FileStream device = new(
                    OperatingSystem.IsWindows() && !Path.IsPathRooted(target) ? $@"\\.\{target}" : target,
                    FileMode.Open,
                    FileAccess.Write,
                    FileShare.ReadWrite,
                    bufferSize: 0))
                {
                    // A plain file named here by mistake must not be written over.
                    _ = device.CanSeek ? device.Seek(0, SeekOrigin.End) : 0;
                    Feed(device, ForLinePrinter(text), abandoned);
                }

                break;
            case PrinterKind.Serial:
                SendToPort(target, ForLinePrinter(text), abandoned);
                break;
            default:
                Spool(text, abandoned);
                break;
        }
    }

    private void SendToPort(string name, byte[] bytes, CancellationToken abandoned)
    {
        if (!OperatingSystem.IsWindows() && !File.Exists(name))
        {
            throw new IOException("There is no such port.");
        }

        using SerialPort port = new(name, choice.BaudRate, Parity.None, 8, StopBits.One)
        {
            Handshake = Handshake.XOnXOff,
            WriteTimeout = 2 * (int)Patience.TotalMilliseconds
        };
        port.Open();
        Feed(port.BaseStream, bytes, abandoned);

        // Closing the port would discard what it has not sent yet.
        for (int left = int.MaxValue, now; (now = port.BytesToWrite) > 0 && !abandoned.WaitHandle.WaitOne(20); left = now)
        {
            Volatile.Write(ref _lastSignOfLife, now < left ? Stopwatch.GetTimestamp() : _lastSignOfLife);
        }
    }

    private void Spool(string text, CancellationToken abandoned)
    {
        bool isNamed = choice.Target.Length > 0;
        string[] arguments = OperatingSystem.IsWindows()
            ?
            [
                "-NoProfile",
                "-NonInteractive",
                "-Command",
                PowerShellPrint + (isNamed ? " -Name $env:UNCENSOR_PRINTER" : ""),
            ]
            : ["-t", "UnCensor", "-o", NarrowType, .. isNamed ? ["-d", choice.Target] : (string[])[]];
        ProcessStartInfo start =
            new(SpoolCommand, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
        start.Environment["UNCENSOR_PRINTER"] = choice.Target;
        Process spooler;
        try
        {
            _spooler = spooler = Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new IOException(
                $"The command \"{SpoolCommand}\" is not installed. Choose another destination under Printer Option.",
                failure);
        }

        Task<string> complaint = spooler.StandardError.ReadToEndAsync(abandoned);
        try
        {
            Feed(
                spooler.StandardInput.BaseStream,
                Encoding.UTF8.GetBytes(
                    OperatingSystem.IsWindows() ? Convert.ToBase64String(Encoding.UTF8.GetBytes(text)) : text),
                abandoned);
            spooler.StandardInput.Close();
        }
        catch (IOException) when (spooler.WaitForExit(Patience) && spooler.ExitCode != 0)
        {
            // The spooler gave up before it had read the text; its own words below say why.
        }

        spooler.WaitForExit();
        if (spooler.ExitCode != 0)
        {
            throw new IOException($"{complaint.GetAwaiter().GetResult().Trim()} (status {spooler.ExitCode})".TrimStart());
        }
    }

    private void Feed(Stream stream, byte[] bytes, CancellationToken abandoned)
    {
        foreach (byte[] block in bytes.Chunk(BlockBytes))
        {
            abandoned.ThrowIfCancellationRequested();
            stream.Write(block);
            Volatile.Write(ref _lastSignOfLife, Stopwatch.GetTimestamp());
        }
    }
}
