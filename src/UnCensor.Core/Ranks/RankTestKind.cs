namespace UnCensor.Ranks;

/// <summary>
/// How a rank test weighs high and low detects. The names, in kebab case, are promised to users' scripts.
/// </summary>
internal enum RankTestKind { Peto, Gehan, TaroneWare, LogRank }
