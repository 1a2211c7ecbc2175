using System.Globalization;
using UnCensor.Benchmarks.Studies;

int? samples = args.Length > 1 && int.TryParse(args[1], CultureInfo.InvariantCulture, out int given) ? given : null;
switch (args.FirstOrDefault())
{
    case "coverage":
        CoverageStudy.RightModel(samples ?? 4000);
        return 0;
    case "wrong-model":
        CoverageStudy.WrongModel(samples ?? 4000);
        return 0;
    case "automatic":
        CoverageStudy.Automatic(samples ?? 2000);
        return 0;
    case "false-alarms":
        FalseAlarmStudy.Print(samples ?? 10_000);
        return 0;
    default:
        Console.Error.WriteLine("Usage: coverage|wrong-model|automatic|false-alarms [SAMPLES]");
        return 2;
}
