using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Reports.Code;

namespace StyleReliability.Cli.Commands;

internal sealed class ExplainCommand : ToolCommand
{
    private readonly Argument<string> rule = Declare.Operand("RULE", "A rule id");

    public ExplainCommand(string name)
        : base(name, "Print a rule's entry in the manual, or list the rules.", "explain SR2007") => Take(rule);

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal) =>
        new(RulesReport.Create(parsed.GetValue(rule) is { } id ? [id] : []));
}
