using UnCensor.Cli;

return App.Run(args, Streams.OfProcess());
