using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Text;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Models;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Cli.Commands;

/// <summary>Parses the command line, runs the command, and turns what happens into an exit code.</summary>
internal static class Dispatcher
{
    private const int Done = 0;
    private const int Failed = 1;
    private const int Unusable = 2;

    private static readonly Dictionary<string, Func<string, Command>> Commands = new()
    {
        ["init"] = name => new InitCommand(name),
        ["scan"] = name => new ScanCommand(name),
        ["trend"] = name => new TrendCommand(name),
        ["hotspots"] = name => new HotspotsCommand(name),
        ["explain"] = name => new ExplainCommand(name),
        ["forecast"] = name => new ForecastCommand(name),
        ["seeding"] = name => new SeedingCommand(name),
        ["recapture"] = name => new RecaptureCommand(name),
        ["estimate"] = EstimateCommands.Group,
        ["system"] = name => new SystemCommand(name),
        ["lifetimes"] = name => new LifetimesCommand(name),
    };

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(args.Length == 0 ? ["--help"] : args, terminal);
        }
        catch (Exception error)
        {
            terminal.WriteNote(
                $"stylerel: {Sentence(Explain(error is AggregateException ? error.GetBaseException() : error))}"
            );
            return Unusable;
        }
    }

    private static string Explain(Exception error) =>
        error switch
        {
            FileNotFoundException when !Directory.Exists(".") => "the current folder is gone; change to another",
            InputException or ModelInputException or IOException or UnauthorizedAccessException => error.Message,
            _ => $"an internal error stopped the run ({error.GetType().Name}: {error.Message}); please report it",
        };

    private static int Dispatch(string[] args, Terminal terminal)
    {
        if (args.Contains(""))
            throw new InputException("an argument is empty; check the variables in the command");
        var parsed = Root(args[0]).Parse(args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
            throw new InputException(Complaint(parsed));
        if (parsed.Action is not null)
            return ShowHelp(parsed, terminal);
        if (parsed.Operands().FirstOrDefault(word => LooksLikeOption(word) && !Path.Exists(word)) is { } stray)
        {
            throw new InputException(Unknown(stray, parsed.CommandResult.Command));
        }

        return ((ToolCommand)parsed.CommandResult.Command).Execute(parsed, terminal) ? Done : Failed;
    }

    // Only the command that was named is set up, which shortens the start.
    private static Command Root(string first)
    {
        var description = "How well is this code written, and how many defects are left?\n\nExample: stylerel init";
        var root = new Command("stylerel", description) { new HelpOption(), new VersionOption() };
        foreach (var (name, create) in Commands)
        {
            if (name == first || !Commands.ContainsKey(first))
                root.Add(create(name));
        }

        return root;
    }

    private static bool LooksLikeOption(string word) => word.StartsWith("--", StringComparison.Ordinal);

    private static string Complaint(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
        {
            var names = command.Subcommands.Select(one => one.Name).ToList();
            return parsed.UnmatchedTokens is [var word, ..]
                ? InputException.Unknown(word, "a command", names)
                : $"name one of {Join(names, "or")}";
        }

        var stray = parsed.Tokens.FirstOrDefault(token =>
            token.Type == TokenType.Argument && LooksLikeOption(token.Value)
        );
        return stray is null ? $"{parsed.Errors[0].Message.TrimEnd('.')}; see --help" : Unknown(stray.Value, command);
    }

    private static string Unknown(string word, Command command) =>
        InputException.Unknown(
            word,
            "an option",
            command
                .Options.Where(option => !option.Hidden || word.StartsWith("--no-", StringComparison.Ordinal))
                .Select(option => option.Name)
        );

    private static int ShowHelp(ParseResult parsed, Terminal terminal)
    {
        using var help = new StringWriter();
        var exitCode = parsed.Invoke(new() { Output = help });
        terminal.WriteOutput(stream => stream.Write(Encoding.UTF8.GetBytes(help.ToString())));
        return exitCode;
    }
}
