namespace UnCensor.App.Commands;

/// <summary>A pair of groups that differ clearly, by name.</summary>
internal sealed record ClearPair(string Higher, string Lower);

/// <summary>What a test of groups found, whichever test it was.</summary>
internal sealed record Findings(double P, ClearPair[] Pairs);

/// <summary>Why a test that gave a p-value gives no conclusion.</summary>
/// <param name="Brief">For the table of all analytes.</param>
/// <param name="Reason">Follows "Undecided:".</param>
internal sealed record Indecision(string Brief, string Reason);
