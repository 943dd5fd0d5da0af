using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Copies;
using StyleReliability.Scanning.Coverage;

namespace StyleReliability.Scanning.Sources;

/// <summary>A measured file. Its path is relative to the scanned folder.</summary>
internal sealed record ScannedFile(string Path, Source Source, Settings Settings, FileMeasure Measure)
{
    public string FullPath => Source.FullPath;

    /// <summary>Whether it is test code: it holds a test, or its project or folder is one of tests.</summary>
    public bool IsTest =>
        Measure.HoldsTests || Source.Project.IsTestProject || Path.Split('/').SkipLast(1).Any(Project.NamesTests);

    /// <summary>The line of the first syntax error.</summary>
    public int? SyntaxError { get; init; }

    /// <summary>Its longer procedures, where copies are sought.</summary>
    public IReadOnlyList<ProcedureBody> Bodies { get; init; } = [];

    /// <summary>Set where coverage is mapped.</summary>
    public CodeLines? CodeLines { get; init; }

    /// <summary>The procedure or type that holds a finding.</summary>
    public string OwnerOf(Finding finding)
    {
        if (finding.Procedure >= 0)
            return Measure.Procedures[finding.Procedure].Name;
        return finding.Type >= 0 ? Measure.Types[finding.Type].Name : "";
    }

    /// <summary>The predictors of the linear defect model, over all procedures.</summary>
    public ProcedureCounts Counts()
    {
        int Sum(Func<ProcedureCounts, int> count) => Measure.Procedures.Sum(procedure => count(procedure.Counts));
        return new(
            Sum(counts => counts.LogicalOperators),
            Sum(counts => counts.Branches),
            Sum(counts => counts.Calls),
            Sum(counts => counts.Arithmetic),
            Sum(counts => counts.Assignments),
            Sum(counts => counts.Comments)
        );
    }
}

/// <summary>A file that was not measured.</summary>
internal sealed record SkippedFile(string Path, string Reason, int Lines = 0)
{
    public const string Generated = "generated";
    public const string Excluded = "excluded";
    public const string Migration = "migration";
    public const string FromPackage = "from a package";
    public const string Test = "test code";

    public Source? Source { get; init; }

    /// <summary>Whether the file should have been measured and could not be.</summary>
    public bool IsFault => Reason is not (Generated or Excluded or Migration or FromPackage or Test);
}

internal sealed record FileFinding(ScannedFile File, Finding Finding)
{
    public string Place => $"{File.Path}:{Finding.Start.Line}";
}

/// <summary>The measured files under a folder, in path order.</summary>
internal sealed record Scan(string Root, List<ScannedFile> Files, List<SkippedFile> Skipped, List<string> Notes)
{
    /// <summary>Those of <see cref="RuleCatalog.CrossFile"/> that have run.</summary>
    public IReadOnlyList<Rule> CrossFileRules { get; init; } = [];

    public Tally Tally => SumTallies(Files);

    public IEnumerable<FileFinding> Findings =>
        Files.SelectMany(file => file.Measure.Findings.Select(finding => new FileFinding(file, finding)));

    /// <summary>The repository's root, or the scanned folder outside one.</summary>
    public string RepositoryRoot => Paths.FindRepositoryRoot(Root) ?? Root;

    public List<ScannedProject> Projects() =>
        [
            .. Files
                .GroupBy(file => file.Source.Project.Path)
                .OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => new ScannedProject(group.First().Source.Project.Name, group.Key, [.. group])),
        ];

    public static Tally SumTallies(IEnumerable<ScannedFile> files) =>
        Tally.Sum(files.Select(file => file.Measure.Tally()));
}
