using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.Tables;
using StyleReliability.Reports;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Cli.Commands;

/// <summary>What a command found, and whether that is a pass.</summary>
internal sealed record CommandOutcome(Report Report, bool Passed = true)
{
    /// <summary>An error that ends the run once the report is written.</summary>
    public InputException? Refusal { get; init; }
}

/// <summary>A command: it reads its options into a request, makes one call, and hands back a report.</summary>
internal abstract class ToolCommand : Command
{
    private readonly string[] formats;
    private readonly Option<string> format;
    private readonly Option<string[]> output = Declare.Texts(
        "--output FILE",
        "Write to a file, in the format of its extension. Repeat it for several; FORMAT=FILE names the format"
    );

    /// <param name="moreFormats">Those besides text and JSON.</param>
    protected ToolCommand(string name, string summary, string example, params string[] moreFormats)
        : base(name, Describe(summary, example))
    {
        formats = ["text", "json", .. moreFormats];
        format = Declare.Choice("--format NAME", Join(formats, "or"), formats);
    }

    protected Option<bool> Details { get; } =
        Declare.Switch("--details", "Show everything that the short report leaves out");

    /// <summary>The options that name files which no output may overwrite. The operands count too.</summary>
    protected virtual Option[] FileOptions => [];

    /// <summary>The option that names a baseline to write, which may replace no input but a baseline.</summary>
    protected virtual Option<string>? BaselineOutput => null;

    /// <summary>The option that names a file in which the run keeps its data, which may replace no input.</summary>
    protected virtual Option<string>? DataOutput => null;

    public static string Describe(string summary, string example) => $"{summary}\nExample: stylerel {example}";

    /// <summary>Whether the command passed.</summary>
    public bool Execute(ParseResult parsed, Terminal terminal)
    {
        var files = FileOptions
            .SelectMany(option => parsed.GetResult(option)?.Tokens ?? [])
            .Select(token => token.Value);
        var outputs = new Outputs(
            formats,
            parsed.GetValue(format),
            parsed.All(output),
            [.. parsed.Operands(), .. files]
        );
        if (DataOutput is not null && parsed.GetValue(DataOutput) is { } data)
            outputs.CheckDataFile(data);
        var outcome = RunGuarded(parsed, outputs, terminal);
        outputs.Write(outcome.Report, parsed.GetValue(Details), terminal);
        return outcome.Refusal is { } refusal ? throw refusal : outcome.Passed;
    }

    protected abstract CommandOutcome Run(ParseResult parsed, Terminal terminal);

    /// <summary>Shows how the tables are read, in place of the answer.</summary>
    protected static CommandOutcome Previewed(TablePreview preview, Func<TableSummary> read)
    {
        preview.Fill(read);
        return new(new PreviewReport(preview)) { Refusal = preview.Refusal };
    }

    /// <summary>Gives the command its own options, and after them those for the output.</summary>
    protected void Take(Argument? operand, params Option[] options)
    {
        if (operand is not null)
            Add(operand);
        foreach (var option in options.Append(format).Append(output))
            Add(option);
    }

    private CommandOutcome RunGuarded(ParseResult parsed, Outputs outputs, Terminal terminal)
    {
        var baseline = BaselineOutput is null ? null : parsed.GetValue(BaselineOutput);
        string[] others = baseline is null || ProtectedFiles.IsBaseline(baseline) ? [] : [baseline];
        Array.ForEach(others, ProtectedFiles.CheckNotCode);
        using var guard = new OverwriteGuard(outputs.Files, others);
        return Run(parsed, terminal);
    }
}
