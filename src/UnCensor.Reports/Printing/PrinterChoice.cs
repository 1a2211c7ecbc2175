namespace UnCensor.Reports.Printing;

public enum PrinterKind { File, System, Parallel, Serial }

/// <summary>Where printing goes.</summary>
/// <param name="Target">A file, a printer's name, a device or a port; empty for the usual one of its kind.</param>
public sealed record PrinterChoice(PrinterKind Kind = PrinterKind.File, string Target = "", int BaudRate = 9600)
{
    public string ResolvedTarget => Target.Length > 0 ? Target : Kind switch
    {
        PrinterKind.File => "uncensor-print.txt",
        PrinterKind.Parallel => OperatingSystem.IsWindows() ? "LPT1" : "/dev/lp0",
        PrinterKind.Serial => OperatingSystem.IsWindows() ? "COM1" : "/dev/ttyS0",
        _ => "",
    };

    public override string ToString() =>
        Kind == PrinterKind.System && Target.Length == 0 ? "the default printer" : ResolvedTarget;
}
