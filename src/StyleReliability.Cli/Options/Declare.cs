using System.CommandLine;
using System.CommandLine.Parsing;
using StyleReliability.Input;

namespace StyleReliability.Cli.Options;

/// <summary>Makes typed options that parse and check their own values. A usage is such as "--top N".</summary>
internal static class Declare
{
    public static Option<bool> Switch(string name, string help) =>
        new(name) { Description = help, Arity = ArgumentArity.Zero };

    public static Option<T> One<T>(string usage, string help, Func<OptionValue, T> parse) =>
        Parsed(usage, help, ArgumentArity.ExactlyOne, values => parse(values[0]));

    /// <summary>One value each time that it is given.</summary>
    public static Option<T[]> Repeated<T>(string usage, string help, Func<OptionValue, T> parse) =>
        Parsed(usage, help, ArgumentArity.OneOrMore, values => values.Select(parse).ToArray());

    /// <summary>Several values, one after another.</summary>
    public static Option<T[]> List<T>(string usage, string help, Func<OptionValue, T> parse)
    {
        var option = Repeated(usage, help, parse);
        option.AllowMultipleArgumentsPerToken = true;
        return option;
    }

    public static Option<string> Text(string usage, string help) => One(usage, help, value => value.Text);

    public static Option<string[]> Texts(string usage, string help) => Repeated(usage, help, value => value.Text);

    /// <summary>A value that can be read only once the input is known, such as a time in a log's unit.</summary>
    public static Option<OptionValue> Deferred(string usage, string help) => One(usage, help, value => value);

    public static Option<string> Choice(string usage, string help, params IReadOnlyList<string> choices) =>
        One(usage, help, value => value.Choice(choices));

    public static Option<double?> Number(string usage, string help, double min = 0, double max = double.MaxValue) =>
        One<double?>(usage, help, value => value.Number(min, max));

    public static Option<double[]> Numbers(string usage, string help) => List(usage, help, value => value.Number());

    public static Option<int?> Count(string usage, string help) => One<int?>(usage, help, value => value.Count());

    public static Argument<string> Operand(string name, string help) =>
        new(name) { Description = help, Arity = ArgumentArity.ZeroOrOne };

    public static Argument<string[]> Operands(string name, string help) =>
        new(name) { Description = help, Arity = ArgumentArity.ZeroOrMore };

    private static Option<T> Parsed<T>(string usage, string help, ArgumentArity arity, Func<OptionValue[], T> parse)
    {
        var words = usage.Split(' ');
        OptionValue Given(Token token) => new(words[0], token.Value);
        return new(words[0])
        {
            Description = help,
            HelpName = words[1],
            Arity = arity,
            CustomParser = result => parse([.. result.Tokens.Select(Given)]),
        };
    }
}
