using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Terminal.Gui.App;
using Terminal.Gui.Configuration;
using UnCensor.Data;
using UnCensor.Tui.State;

namespace UnCensor.Tui;

/// <summary>Starts the menus on the terminal, and gives the terminal back however they end.</summary>
public static class Menus
{
    /// <param name="limitIsGiven">Whether the observation limit in <paramref name="reading"/> overrides the stored one.</param>
    public static void Run(string? file, ReadOptions reading, bool limitIsGiven)
    {
        // Terminal.Gui configures itself as it loads, from a file in the working folder that could rebind any key.
        string folder = Environment.CurrentDirectory;
        Environment.CurrentDirectory = AppContext.BaseDirectory;
        try
        {
            LoadToolkit();
        }
        finally
        {
            Environment.CurrentDirectory = folder;
        }

        Show(file, reading, limitIsGiven);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void LoadToolkit()
    {
        // The native build leaves out the toolkit's own start-up, which would slow every command.
        if (RuntimeFeature.IsDynamicCodeSupported)
        {
            RuntimeHelpers.RunModuleConstructor(typeof(TuiConfigurationBuilder).Module.ModuleHandle);
        }
        else
        {
            TuiConfigurationBuilder.Shared.ApplyToStaticFacades();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Show(string? file, ReadOptions reading, bool limitIsGiven)
    {
        using IApplication app = Application.Create().Init();
        Session session = new(new SettingsFile(SettingsFile.UsualPath));
        session.MaxObservations = limitIsGiven ? reading.MaxObservations : session.MaxObservations;
        using Shell shell = new(app, session);
        PosixSignalRegistration[] signals = Array.ConvertAll([PosixSignal.SIGTERM, PosixSignal.SIGINT, PosixSignal.SIGQUIT],
            signal => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            app.Invoke(shell.Ui.Leave);
        }));
        shell.Run(file, reading);
        Array.ForEach(signals, signal => signal.Dispose());
    }
}
