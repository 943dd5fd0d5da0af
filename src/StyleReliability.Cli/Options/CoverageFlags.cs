using System.CommandLine;
using StyleReliability.Scanning.Analyses.Coverage;

namespace StyleReliability.Cli.Options;

/// <summary>The options for coverage, which several commands share.</summary>
internal sealed class CoverageFlags
{
    private readonly Option<double?> minLines = Declare.Number(
        "--min-coverage N",
        "Fail when the tests reach less than N% of the lines",
        most: 100
    );

    private readonly Option<double?> minBranches = Declare.Number(
        "--min-branch-coverage N",
        "Fail when the tests take less than N% of the branches",
        most: 100
    );

    public Option<string[]> Reports { get; } =
        Declare.Texts(
            "--coverage PATH",
            "Cobertura, OpenCover, lcov or coverlet's JSON: a file, a glob, or a folder such as TestResults"
        );

    public Option[] All => [Reports, minLines, minBranches];

    public CoverageRequest Read(ParseResult parsed) =>
        new(parsed.All(Reports), parsed.GetValue(minLines), parsed.GetValue(minBranches));
}
