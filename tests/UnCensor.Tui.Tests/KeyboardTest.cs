namespace UnCensor.Tui.Tests;

public abstract class KeyboardTest : IDisposable
{
    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Keyboard Start(string? file = null) => new(Scratch, file);

    private protected Keyboard WithNsmall() => Start("sample:Nsmall.dat");
}
