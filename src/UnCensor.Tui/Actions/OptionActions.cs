using Terminal.Gui.Views;
using UnCensor.Data;
using UnCensor.Reports.Printing;
using UnCensor.Tui.State;
using UnCensor.Tui.Views;

namespace UnCensor.Tui.Actions;

/// <summary>The Options menu.</summary>
internal sealed class OptionActions(Ui ui, Session session)
{
    private AnalysisOptions Options { get => session.Options; set => session.Options = value; }

    public void ToggleLog() => Options = Options with { Model = Options.Model is null ? Model.Lognormal : null };

    public void ToggleSource() => session.UsesSummary = !session.UsesSummary;

    public void ToggleDebug() => Options = Options with { Debug = !Options.Debug };

    public void ToggleArithmetic() =>
        Options = Options with { Arithmetic = Options.Arithmetic == Arithmetic.V4 ? Arithmetic.Published : Arithmetic.V4 };

    public void ToggleScores() => Options =
        Options with { Positions = Options.Positions == PlottingPositions.Blom ? PlottingPositions.VanDerWaerden : PlottingPositions.Blom };

    public void EditPrinter()
    {
        PrinterChoice printer = session.Settings.Current.Printer;
        Form form = new(ui, "Printer Option", HelpTopics.Printer);
        Chooser kind = form.Choice(
            "Print to",
            printer.Kind,
            "A file is appended to; system is the printer that other programs use.",
            chosen => printer = printer with { Kind = chosen });
        TextField target = form.Text(
            "Name",
            printer.ResolvedTarget,
            "The file, printer, device or port. Empty: the usual one.",
            name => printer = printer with { Target = name });
        kind.Changed += () => target.Text = new PrinterChoice((PrinterKind)kind.Chosen).ResolvedTarget;
        form.Required(
            "Baud rate",
            Form.Number(printer.BaudRate),
            "The speed of a serial port.",
            text => Spellings.Whole(text, 50, 4_000_000),
            rate => printer = printer with { BaudRate = rate });
        form.Show();
        session.Settings.Save(session.Settings.Current with { Printer = printer });
    }

    public void EditInterval()
    {
        AnalysisOptions options = Options;
        Side? side = session.ChosenSide;
        Form form = new(ui, "Interval", HelpTopics.Interval);
        form.Choice(
            "Side",
            "auto",
            side,
            "upper gives the one-sided limit (UCL) that most rules ask for. auto: upper for the default answer, two for 4.0's methods.",
            chosen => side = chosen);
        form.Required(
            "Level",
            Form.Number(options.Level),
            "The confidence level, such as 0.95.",
            Spellings.Level,
            level => options = options with { Level = level });
        form.Choice(
            "Kind",
            "usual",
            options.Interval,
            "The usual one is empirical for the default answer, and calibrated for most of 4.0's methods.",
            kind => options = options with { Interval = kind });
        form.Required(
            "Simulations",
            Form.Number(options.Simulations),
            "More make the limits steadier, and take longer.",
            Spellings.Simulations,
            count => options = options with { Simulations = count });
        form.Required(
            "Seed",
            Form.Number(options.Seed),
            "The same seed gives the same result.",
            Spellings.Seed,
            seed => options = options with { Seed = seed });
        form.Show();
        (Options, session.ChosenSide) = (options with { Side = side ?? Side.Two }, side);
    }

    public void EditObservationLimit()
    {
        int limit = session.MaxObservations;
        Form form = new(ui, "Observation Limit", HelpTopics.ObservationLimit);
        form.Required(
            "Observations per series",
            Form.Number(limit),
            "A longer series is refused, never cut short. UnCensor 4.0 allowed 1000.",
            text => Spellings.Whole(text, 1),
            most => limit = most);
        form.Show();
        session.MaxObservations = limit;
        session.Settings.Save(session.Settings.Current with { MaxObservations = limit });
    }

    public void EditStandard()
    {
        double? standard = session.Standard;
        Form form = new(ui, "Regulatory Standard", HelpTopics.Standard);
        form.Optional(
            "Standard",
            Form.Number(standard),
            "In the data's unit. Each result then says whether its upper limit is below it. Empty: none.",
            Spellings.Number,
            value => standard = value);
        form.Show();
        session.Standard = standard;
    }
}
