using System.CommandLine;
using StyleReliability.Input;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Cli.Options;

/// <summary>A program's size, given as a number or measured from its code.</summary>
internal sealed class CodeSizeFlags
{
    public Option<double?> Statements { get; } = Declare.Number("--statements N", "Executable statements");

    public Option<string> Code { get; } = Declare.Text("--code PATH", "Measure this code in place of giving its size");

    public bool IsGiven(ParseResult parsed) =>
        parsed.GetValue(Statements) is not null || parsed.GetValue(Code) is not null;

    public Totals? Measured(ParseResult parsed, Terminal terminal) =>
        parsed.GetValue(Code) is { } path ? new(Scanner.Run([path], new(terminal)).Files) : null;

    public double Read(ParseResult parsed, Terminal terminal) =>
        Measured(parsed, terminal)?.Tally.Statements ?? parsed.Require(Statements);
}
