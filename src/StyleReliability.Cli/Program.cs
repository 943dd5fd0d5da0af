using StyleReliability.Cli;
using StyleReliability.Cli.Commands;

var exitCode = 0;
if (args is ["scan" or "hotspots", ..] && Environment.ProcessorCount > 1)
    DeepStack.Start(StyleReliability.Cli.Sources.SourceReader.WarmUp);
DeepStack.Start(() => exitCode = Dispatcher.Run(args, Terminal.OfConsole())).Join();
return exitCode;
