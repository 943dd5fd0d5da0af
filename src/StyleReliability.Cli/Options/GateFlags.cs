using StyleReliability.Gating;
using StyleReliability.Input;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning;

namespace StyleReliability.Cli.Options;

/// <summary>The settings of a gate on code, but for coverage.</summary>
internal sealed class GateFlags
{
    public CodeFlags Code { get; } = new();

    public ScoreFlags Scores { get; } = new();

    public Setting<SeverityTarget> FailOn { get; } =
        Setting.One(
            $"{SeverityTarget.OptionName} SEVERITY",
            "failOn",
            "Fail on any new finding that is at least a suggestion, warning or error",
            value => new SeverityTarget(
                Enum.Parse<Severity>(value.Choice("suggestion", "warning", "error"), ignoreCase: true)
            )
        );

    public Setting<string> Baseline { get; } =
        new(Declare.Text("--baseline FILE", "Treat the findings in this file as known"), file =>
            file.PathsOf("baseline").FirstOrDefault()
        );

    public Setting<double?> Tolerance { get; } =
        Setting.Percent(
            "--tolerance PERCENT",
            "tolerance",
            "Let a known finding's figure grow by this much over its accepted value"
        );

    public Setting<bool> FailOnTouched { get; } =
        Setting.Switch(
            "--fail-on-touched",
            "failOnTouched",
            "Under --since, let a changed procedure's old findings fail the gate too"
        );

    /// <summary>Those that say which findings fail the gate.</summary>
    public Setting[] OfFindings => [FailOn, Baseline, Tolerance, FailOnTouched];

    public ScanRequest Read(Arguments arguments, string[] paths, Terminal terminal) =>
        Code.Read(arguments, paths, terminal) with
        {
            Baseline = arguments.Get(Baseline),
            FailsOnTouched = arguments.Get(FailOnTouched),
            Tolerance = new((decimal)(arguments.Get(Tolerance) ?? 0)),
        };

    public List<Target> ReadTargets(Arguments arguments)
    {
        Target?[] others =
        [
            arguments.Get(FailOn),
            arguments.Get(Code.MaxDuplication) is { } percent ? new DuplicationTarget(percent) : null,
            arguments.Get(Code.MaxCycles) is { } cycles ? new CyclesTarget(cycles) : null,
        ];
        return [.. Scores.ReadTargets(arguments), .. others.OfType<Target>()];
    }
}
