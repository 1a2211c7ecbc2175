using UnCensor.Cli;

WarmUp.Start(args);
return Dispatcher.Run(args, Streams.OfProcess());
