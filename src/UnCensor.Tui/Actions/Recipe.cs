using UnCensor.App.Runs;

namespace UnCensor.Tui.Actions;

/// <summary>How a result is made.</summary>
/// <param name="Title">Of the progress dialog.</param>
/// <param name="Prepare">Reads the session each time it is called.</param>
internal sealed record Recipe(string Title, Func<CancellationToken, Job> Prepare);
