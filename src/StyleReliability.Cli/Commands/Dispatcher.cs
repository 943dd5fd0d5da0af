using System.CommandLine;
using System.Text;

namespace StyleReliability.Cli.Commands;

/// <summary>Parses the command line, runs the command, and turns what happens into an exit code.</summary>
internal static class Dispatcher
{
    private const int Done = 0;
    private const int Failed = 1;
    private const int Unusable = 2;

    private static readonly Verb[] Verbs =
    [
        new ScanVerb(),
        new HotspotsVerb(),
        new ExplainVerb(),
        new ForecastVerb(),
        new SeedingVerb(),
        new RecaptureVerb(),
        new EstimateVerb(),
        new SystemVerb(),
        new LifetimesVerb(),
    ];

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(args, terminal);
        }
        catch (Exception error)
        {
            var cause = error is AggregateException ? error.GetBaseException() : error;
            var expected = cause is InputException or ModelInputException or IOException or UnauthorizedAccessException;
            var sentence = expected
                ? cause.Message
                : $"an internal error stopped the run ({cause.GetType().Name}: {cause.Message}); please report it";
            terminal.Say($"stylerel: {Sentence(sentence)}");
            return Unusable;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        var root = new Command(
            "stylerel",
            "How well is this code written, and how many defects are left?\n\nExample: stylerel scan src"
        )
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        var verbs = new Dictionary<Command, Verb>();

        // Only the command that was named is set up, which shortens the start.
        var named = Array.FindAll(Verbs, verb => args.Length > 0 && verb.Name == args[0]);
        foreach (var verb in named.Length > 0 ? named : Verbs)
            root.Subcommands.Add(Describe(verb, verbs));
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
            throw new InputException(Complaint(parsed));
        if (parsed.Action is not null)
            return ShowHelp(parsed, terminal);
        var chosen = verbs[parsed.CommandResult.Command];
        var arguments = Collect(parsed, terminal);
        var outputs = new Outputs(arguments, chosen.Formats);
        var outcome = chosen.Run(arguments);
        outputs.Write(outcome.Report);
        return outcome.Passed ? Done : Failed;
    }

    private static Command Describe(Verb verb, Dictionary<Command, Verb> verbs)
    {
        var command = new Command(verb.Name, $"{verb.Summary}\nExample: stylerel {verb.Example}");
        verbs[command] = verb;
        foreach (var child in verb.Children)
            command.Subcommands.Add(Describe(child, verbs));
        if (verb.Children.Count > 0)
            return command;
        if (verb.Operand is { } operand)
        {
            command.Arguments.Add(
                operand.Takes == Takes.One
                    ? new Argument<string>(operand.Name) { Description = operand.Help, Arity = ArgumentArity.ZeroOrOne }
                    : new Argument<string[]>(operand.Name)
                    {
                        Description = operand.Help,
                        Arity = ArgumentArity.ZeroOrMore,
                    }
            );
        }

        foreach (var flag in verb.Flags.Concat(Outputs.Flags(verb.Formats)))
            command.Options.Add(Describe(flag));
        return command;
    }

    private static Option Describe(Flag flag)
    {
        Option option =
            flag.Value is null ? new Option<bool>(flag.Name) { Arity = ArgumentArity.Zero }
            : flag.Takes == Takes.One ? new Option<string>(flag.Name)
            : new Option<string[]>(flag.Name);
        option.Description = flag.Help;
        option.HelpName = flag.Value;
        option.AllowMultipleArgumentsPerToken = flag.Takes == Takes.List;
        return option;
    }

    private static Arguments Collect(ParseResult parsed, Terminal terminal)
    {
        var values = new Dictionary<string, string[]>();
        var operands = Array.Empty<string>();
        foreach (
            var result in parsed.CommandResult.Children.Where(child =>
                child is not System.CommandLine.Parsing.OptionResult { Implicit: true }
            )
        )
        {
            var tokens = result.Tokens.Select(token => token.Value).ToArray();
            if (result is System.CommandLine.Parsing.OptionResult option)
                values[option.Option.Name] = tokens;
            else
                operands = tokens;
            if (tokens.Contains(""))
                throw new InputException("an argument is empty; check the variables in the command");
        }

        var stray = Array.Find(operands, operand =>
            operand.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(operand)
        );
        return stray is null ? new(values, operands, terminal) : throw new InputException(Unknown(stray, parsed));
    }

    private static string Complaint(ParseResult parsed)
    {
        var words = parsed
            .Tokens.Where(token => token.Type == System.CommandLine.Parsing.TokenType.Argument)
            .Select(token => token.Value);
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0 && parsed.UnmatchedTokens.Count == 0)
        {
            return $"name one of {Join([.. command.Subcommands.Select(one => one.Name)], "or")}";
        }

        var stray =
            command.Subcommands.Count > 0
                ? parsed.UnmatchedTokens[0]
                : words.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal));
        return stray is null ? $"{parsed.Errors[0].Message.TrimEnd('.')}; see --help" : Unknown(stray, parsed);
    }

    private static string Unknown(string word, ParseResult parsed) =>
        parsed.CommandResult.Command is { Subcommands: [_, ..] commands }
            ? InputException.Unknown(word, "a command", commands.Select(command => command.Name))
            : InputException.Unknown(
                word,
                "an option",
                parsed.CommandResult.Command.Options.Select(option => option.Name)
            );

    private static int ShowHelp(ParseResult parsed, Terminal terminal)
    {
        using var writer = new StreamWriter(terminal.Output, new UTF8Encoding(false), leaveOpen: true);
        return parsed.Invoke(new() { Output = writer });
    }
}
