using System.CommandLine;
using StyleReliability.Input;

namespace StyleReliability.Cli.Options;

/// <summary>Reads options that must be there, or that are lists.</summary>
internal static class ParsedValues
{
    public static T Require<T>(this ParseResult parsed, Option<T?> option)
        where T : struct => parsed.GetValue(option) ?? throw InputException.Missing(option.Name);

    public static T[] Require<T>(this ParseResult parsed, Option<T[]> option) =>
        parsed.GetValue(option) is [_, ..] values ? values : throw InputException.Missing(option.Name);

    public static T[] All<T>(this ParseResult parsed, Option<T[]> option) => parsed.GetValue(option) ?? [];

    /// <summary>The names in lists such as "Ann,Bo".</summary>
    public static string[] Names(this ParseResult parsed, Option<string[]> option) =>
        [
            .. parsed
                .All(option)
                .SelectMany(list =>
                    list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                ),
        ];

    public static string[] All(this ParseResult parsed, Argument<string[]> operands) => parsed.GetValue(operands) ?? [];

    /// <summary>The words that stand outside all options.</summary>
    public static IEnumerable<string> Operands(this ParseResult parsed) =>
        parsed
            .CommandResult.Command.Arguments.SelectMany(operand => parsed.GetResult(operand)?.Tokens ?? [])
            .Select(token => token.Value);
}
