using StyleReliability.Cli.Commands;
using StyleReliability.Input;
using StyleReliability.Scanning.Measuring;

if (args is ["scan" or "hotspots", ..] && Environment.ProcessorCount > 1)
    DeepStack.Start(SourceMeasurer.WarmUp);

var exitCode = 0;
DeepStack.Start(() => exitCode = Dispatcher.Run(args, Terminal.FromConsole())).Join();
return exitCode;
