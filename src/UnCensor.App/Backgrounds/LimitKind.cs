namespace UnCensor.App.Backgrounds;

/// <summary>The tolerance, prediction and simultaneous limit, by the names that regulators use.</summary>
internal enum LimitKind { Utl, Upl, Usl }
