using StyleReliability.Cli.Gates;
using StyleReliability.Cli.Reports.Code;
using StyleReliability.Cli.Sources;

namespace StyleReliability.Cli.Commands;

internal sealed class ScanVerb()
    : Verb("scan", "Score C# code, and gate a build on the scores.", "scan src --min-score 90 --output report.html")
{
    public static readonly Flag Exclude = new(
        "--exclude GLOB",
        "Leave out files, such as '**/Migrations'",
        Takes.Repeated
    );

    public override Flag Operand =>
        new("PATH", "Folders, or .cs, .csproj, .sln or .slnx files (default: this folder)", Takes.List);

    public override IReadOnlyList<string> Formats =>
        ["text", "json", "sarif", "html", "markdown", "csv", "github", "gitlab", "azure"];

    public override IReadOnlyList<Flag> Flags =>
        [
            new("--profile NAME", "modern, relaxed, strict or classic, in place of the projects' own preset"),
            Exclude,
            new("--define SYMBOL", "A preprocessor symbol", Takes.Repeated),
            .. ScoreMinimum.Categories.Select(category => new Flag(
                Gate.OptionFor(category) + " N",
                $"Fail when the {new ScoreMinimum(category, 0).Name} score is below N"
            )),
            new("--fail-on SEVERITY", "Fail on any new finding that is at least a suggestion, warning or error"),
            new("--baseline FILE", "Treat the findings in this file as known"),
            new("--write-baseline FILE", "Accept all present findings, and write them to this file"),
            new("--prune-baseline", "Remove the fixed entries from the --baseline file"),
            new("--since GITREF", "Only the procedures that changed since this branch or commit"),
            new(
                "--import SARIF",
                "Add another analyzer's findings, as stylerel.import.* settings map them",
                Takes.Repeated
            ),
            new("--efficiency", "Add IL instructions per statement, from the built assemblies"),
            Flag.Details,
        ];

    public override Outcome Run(Arguments arguments)
    {
        var settings = GateSettings.Near(arguments.Operands.FirstOrDefault("."));
        foreach (var (option, values) in settings?.Options ?? [])
            arguments.Default(option, values);
        var options = OptionsOf(arguments) with { SettingsFolder = settings?.Folder };
        var gate = GateOf(arguments);
        var entries =
            arguments.Text("--baseline") is { } file && !arguments.Has("--write-baseline") ? Baseline.Read(file) : null;
        if (entries is null && arguments.Has("--prune-baseline"))
            throw new InputException("--prune-baseline needs --baseline FILE, and no --write-baseline");
        string[] paths =
            arguments.Operands.Length > 0 ? arguments.Operands
            : arguments.All(GateSettings.PathsKey) is [_, ..] set ? set
            : ["."];
        var scan = Scanner.Run(paths, options);
        if (arguments.Has("--import"))
            scan = SarifImport.Add(scan, arguments.All("--import"));
        var baseline = Match(entries, scan, arguments);
        var change = arguments.Text("--since") is { } reference ? ChangedCode.Since(reference, scan, options) : null;
        var result = new GatedScan(scan, gate, baseline, change)
        {
            Epsilon = arguments.Has("--efficiency") ? Efficiency.Of(scan) : null,
        };
        return new(new ScanReport(result), result.Failures.Count == 0);
    }

    private static ScanOptions OptionsOf(Arguments arguments) =>
        new(arguments.Terminal)
        {
            Preset = arguments.Choice("--profile", "modern", "relaxed", "strict", "classic") is { } name
                ? Enum.Parse<Preset>(name, ignoreCase: true)
                : null,
            Symbols = [.. arguments.All("--define").SelectMany(Project.Split)],
            Excludes = arguments.All("--exclude"),
        };

    private static Gate GateOf(Arguments arguments)
    {
        var minimums = new List<ScoreMinimum>();
        foreach (var category in ScoreMinimum.Categories)
        {
            if (arguments.Number(Gate.OptionFor(category), 0, 100) is { } least)
                minimums.Add(new(category, least));
        }

        return new(
            minimums,
            arguments.Choice("--fail-on", "suggestion", "warning", "error") is { } name
                ? Enum.Parse<Severity>(name, ignoreCase: true)
                : null
        );
    }

    private static BaselineMatch? Match(List<BaselineEntry>? entries, Scan scan, Arguments arguments)
    {
        if (arguments.Text("--write-baseline") is { } target)
        {
            var top = scan.Top;
            entries = [.. scan.Findings.Select(found => BaselineEntry.Of(found, top))];
            Baseline.Write(target, entries);
            arguments.Terminal.Say($"Wrote {Counted(entries.Count, "finding")} to {target}.");
        }

        var match = entries is null ? null : new BaselineMatch(entries, scan);
        if (match is null || !arguments.Has("--prune-baseline"))
            return match;
        Baseline.Write(arguments.Text("--baseline")!, match.Kept);
        arguments.Terminal.Say(
            $"Removed {Counted(match.Fixed.Count, "fixed entry")} from {arguments.Text("--baseline")}."
        );
        return new(match.Kept, scan);
    }
}
