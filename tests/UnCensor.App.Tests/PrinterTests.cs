using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;
using UnCensor.Data;
using UnCensor.Reports.Documents;
using UnCensor.Reports.Printing;

namespace UnCensor.App.Tests;

public sealed class PrinterTests : IDisposable
{
    private static readonly Report Page = new("Lead (µg/L)", [new Heading("Mean")]);
    private static readonly TimeSpan Brief = TimeSpan.FromMilliseconds(300);

    private readonly Scratch _scratch = new();

    public static bool IsLinux => OperatingSystem.IsLinux();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void AFileIsAppendedTo()
    {
        string path = _scratch.Write("print.txt", "earlier\n");
        new Printer(new(PrinterKind.File, path)).Print(Page, Token);
        Assert.Equal(["earlier", "Lead (µg/L)", "", "Mean", "────", ""], File.ReadAllLines(path));
    }

    [Fact(Skip = "Needs a shell.", SkipUnless = nameof(IsLinux))]
    public void TheSpoolerGetsTheTextAndThePrintersName()
    {
        new Printer(new(PrinterKind.System, "lab 2"))
        {
            SpoolCommand =
            StandIn($"echo \"$*\" > '{_scratch["job"]}'; cat >> '{_scratch["job"]}'")
        }.Print(Page, Token);
        Assert.StartsWith(
            "-t UnCensor -o cpi=12 -d lab 2\nLead (µg/L)\n", File.ReadAllText(_scratch["job"]), StringComparison.Ordinal);
    }

    [Fact(Skip = "Needs a shell.", SkipUnless = nameof(IsLinux))]
    public void TheSpoolersComplaintIsPassedOn() => AssertFails(
        "No default destination",
        new Printer(new(PrinterKind.System)) { SpoolCommand = StandIn("echo No default destination >&2; exit 1") });

    [Fact(Skip = "Needs a shell.", SkipUnless = nameof(IsLinux))]
    public void AHungSpoolerIsGivenUp() =>
        AssertFails(
            "does not answer",
            new Printer(new(PrinterKind.System)) { SpoolCommand = StandIn("sleep 600"), Patience = Brief });

    [Fact(Skip = "Needs a shell.", SkipUnless = nameof(IsLinux))]
    public void ASpoolerThatMayAskTheUserIsWaitedFor()
    {
        string slow = StandIn($"sleep 0.3; cat > '{_scratch["job"]}'");
        Printer printer = new(new(PrinterKind.System)) { SpoolCommand = slow, SpoolerMayAsk = true, Patience = TimeSpan.Zero };
        printer.Print(Page, Token);
        Assert.StartsWith("Lead (µg/L)\n", File.ReadAllText(_scratch["job"]), StringComparison.Ordinal);
    }

    [Fact(Skip = "Needs a shell.", SkipUnless = nameof(IsLinux))]
    public void TheUserCanCallThatWaitOff()
    {
        using CancellationTokenSource escape = new(Brief);
        Printer printer = new(new(PrinterKind.System)) { SpoolCommand = StandIn("sleep 600"), SpoolerMayAsk = true };
        Assert.Throws<OperationCanceledException>(() => printer.Print(Page, escape.Token));
    }

    [Fact]
    public void AMissingSpoolerIsNamed() =>
        AssertFails("not installed", new Printer(new(PrinterKind.System)) { SpoolCommand = _scratch["lp"] });

    [Theory]
    [InlineData(PrinterKind.Parallel)]
    [InlineData(PrinterKind.Serial)]
    public void AMissingDeviceIsNamedAndNotCreated(PrinterKind kind)
    {
        AssertFails("absent", new Printer(new(kind, _scratch["absent"])));
        Assert.False(File.Exists(_scratch["absent"]));
    }

    [Fact(Skip = "Needs a named pipe.", SkipUnless = nameof(IsLinux))]
    public void ADeviceThatNeverOpensIsGivenUp()
    {
        using var mkfifo = Process.Start("mkfifo", [_scratch["lp0"]]);
        mkfifo.WaitForExit();
        AssertFails("does not answer", new Printer(new(PrinterKind.Parallel, _scratch["lp0"])) { Patience = Brief });
    }

    [Fact]
    public void AParallelDeviceGetsAsciiAndAFormFeed()
    {
        new Printer(new(PrinterKind.Parallel, _scratch.Write("lp0", ""))).Print(Page, Token);
        Assert.Equal("Lead (ug/L)\r\n\r\nMean\r\n----\r\n\f", File.ReadAllText(_scratch["lp0"]));
    }

    [Fact(Skip = "Needs a pseudo-terminal.", SkipUnless = nameof(IsLinux))]
    public void ASerialPortGetsTheSame()
    {
        using FileStream printer = PseudoTerminal(out string port);
        new Printer(new(PrinterKind.Serial, port)).Print(Page, Token);
        byte[] expected = Encoding.ASCII.GetBytes("Lead (ug/L)\r\n\r\nMean\r\n----\r\n\f"), received =
            new byte[expected.Length];
        printer.ReadExactly(received);
        Assert.Equal(expected, received);
    }

    [Fact(Skip = "Needs a pseudo-terminal.", SkipUnless = nameof(IsLinux))]
    public void ASerialPrinterThatStopsReadingIsGivenUp()
    {
        using FileStream printer = PseudoTerminal(out string port);
        AssertFails(
            "Could not print",
            new Printer(new(PrinterKind.Serial, port)) { Patience = Brief },
            new Report("Long", [new Paragraph(new string('x', 500_000))]));
    }

    private static void AssertFails(string expected, Printer printer, Report? report = null) =>
        Assert.Contains(
            expected,
            Assert.Throws<InputException>(() => printer.Print(report ?? Page, Token)).Message,
            StringComparison.Ordinal);

    private static FileStream PseudoTerminal(out string port)
    {
        const int ReadWriteWithoutControl = 0x102;
        int master = OpenTerminal(ReadWriteWithoutControl);
        Assert.Equal(0, UnlockTerminal(master));
        port = Marshal.PtrToStringUTF8(TerminalName(master))!;
        return new FileStream(new SafeFileHandle(master, ownsHandle: true), FileAccess.Read, 0);
    }

    [DllImport("libc", EntryPoint = "posix_openpt")]
    private static extern int OpenTerminal(int flags);

    [DllImport("libc", EntryPoint = "unlockpt")]
    private static extern int UnlockTerminal(int master);

    [DllImport("libc", EntryPoint = "ptsname")]
    private static extern nint TerminalName(int master);

    private string StandIn(string script)
    {
        string path = _scratch.Write("lp", $"#!/bin/sh\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        return path;
    }

    [Fact]
    public void ALinePrinterGetsPlainLettersAndNoQuestionMark() =>
        Assert.Equal("Koln 5 ug/L <2 Lodz _", PlainAscii.Of("Köln 5 µg/L ≤2 Łódź 鉛"));
}
