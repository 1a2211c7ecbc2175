using UnCensor.Cli;

WarmUp.Start(args);
return App.Run(args, Streams.OfProcess());
