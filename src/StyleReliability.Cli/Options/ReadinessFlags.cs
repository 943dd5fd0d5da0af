using System.CommandLine;
using StyleReliability.Gating;
using StyleReliability.Input;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning;

namespace StyleReliability.Cli.Options;

/// <summary>What the code and its tests add to a forecast. The code is measured as a scan of it would.</summary>
internal sealed class ReadinessFlags
{
    private readonly Option<string> path = Declare.Text(
        "--code PATH",
        "Scan this code too, and put its ratings and rough estimates beside the forecast"
    );
    private readonly CodeFlags code = new();
    private readonly ScoreFlags scores = new();
    private readonly CoverageFlags coverage = new();

    public ReadinessFlags()
    {
        code.Exclude.Option.Description = $"Leave out files of {path.Name}, such as '**/Migrations'";
        scores.Rating.Option.Description = $"Release only when the overall rating of {path.Name} is at least N";
        foreach (var (category, minimum) in ScoreMinimum.Categories.Zip(scores.Scores))
        {
            var name = new ScoreMinimum(category, 0).Name;
            minimum.Option.Description = $"Release only when the {name} score of {path.Name} is at least N";
        }
    }

    public Option CoverageReports => coverage.Reports.Option;

    public Option[] All =>
        [
            path,
            code.Exclude.Option,
            .. Setting.OptionsOf(scores.All),
            .. Setting.OptionsOf(coverage.All),
            .. code.OffSwitches,
        ];

    public string? ReadPath(ParseResult parsed) => parsed.GetValue(path);

    public List<Target> ReadTargets(Arguments arguments)
    {
        var targets = coverage.ReadTargets(arguments);
        if (ReadPath(arguments.Parsed) is not null)
            targets.AddRange(scores.ReadTargets(arguments));
        else if (Array.Find(scores.All, arguments.IsGiven) is { } minimum)
            throw new InputException($"{minimum.Option.Name} needs the code; add {path.Name} PATH");
        return targets;
    }

    /// <summary>Scans the code, or with none reads the coverage reports alone.</summary>
    public Evidence Measure(Arguments arguments, Terminal terminal)
    {
        var reports = coverage.ReadReports(arguments);
        if (ReadPath(arguments.Parsed) is { } folder)
            return new(ScanRun.Run(code.Read(arguments, [folder], terminal) with { CoverageReports = reports }));
        if (arguments.IsGiven(code.Exclude))
            throw new InputException($"{code.Exclude.Option.Name} needs the code; add {path.Name} PATH");
        return new() { Coverage = reports.Length > 0 ? new(reports) : null };
    }
}
