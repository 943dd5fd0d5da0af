using System.CommandLine;
using StyleReliability.Input;

namespace StyleReliability.Cli.Options;

/// <summary>The options that several commands have. Each command gets its own instance.</summary>
internal static class CommonOptions
{
    private const double DefaultConfidence = 0.9;

    public static Option<double?> Confidence() =>
        Declare.One<double?>(
            "--confidence P",
            "The chance that a range or a verdict holds (default 0.9)",
            ConfidenceOf
        );

    public static double Confidence(this ParseResult parsed, Option<double?> option) =>
        parsed.GetValue(option) ?? DefaultConfidence;

    public static Option<string[]> Exclude() =>
        Declare.Texts("--exclude GLOB", "Leave out files, such as '**/Migrations'");

    public static Option<bool> NoSource() => Declare.Switch("--no-source", "Leave the source code out of an HTML page");

    private static double? ConfidenceOf(OptionValue value) =>
        value.Number() is > 0 and < 1 and var chance
            ? chance
            : throw value.Invalid(value.Text, "give a number between 0 and 1, such as 0.9");
}
