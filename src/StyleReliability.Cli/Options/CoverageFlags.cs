using StyleReliability.Gating;
using StyleReliability.Input;

namespace StyleReliability.Cli.Options;

/// <summary>The settings for coverage, which several commands share.</summary>
internal sealed class CoverageFlags
{
    private readonly Setting<double?> minLines = Setting.Percent(
        $"{LineCoverageTarget.OptionName} N",
        "minCoverage",
        "Fail when the tests reach less than N% of the lines"
    );
    private readonly Setting<double?> minBranches = Setting.Percent(
        $"{BranchCoverageTarget.OptionName} N",
        "minBranchCoverage",
        "Fail when the tests take less than N% of the branches"
    );

    public CoverageFlags()
    {
        minLines.Needs = Reports;
        minBranches.Needs = Reports;
    }

    public Setting<string[]> Reports { get; } =
        new(
            Declare.Texts(
                "--coverage PATH",
                "Cobertura, OpenCover, lcov, coverlet's JSON or Microsoft's XML: a file, a glob, or a folder"
            ),
            file => file.PathsOf("coverage")
        );

    public Setting[] All => [Reports, minLines, minBranches];

    public string[] ReadReports(Arguments arguments) => arguments.Get(Reports) ?? [];

    public List<Target> ReadTargets(Arguments arguments)
    {
        List<Target> targets = [];
        if (arguments.Get(minLines) is { } lines)
            targets.Add(new LineCoverageTarget(lines));
        if (arguments.Get(minBranches) is { } branches)
            targets.Add(new BranchCoverageTarget(branches));
        if (targets.Count > 0 && ReadReports(arguments).Length == 0)
            throw new InputException("a least coverage needs a report; add --coverage PATH");
        return targets;
    }
}
