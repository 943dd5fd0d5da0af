using StyleReliability.Input.Files;
using StyleReliability.Metrics.Baselines;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Syntax;
using StyleReliability.Scanning.Measuring.Summaries;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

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

    /// <summary>Set where two versions are compared.</summary>
    public ProcedureTokens? Tokens { get; init; }

    public RatingSum Ratings => new FileRatings(Measure).Sum;

    public RepositoryFile InRepository(string root) => new(Paths.Relative(root, FullPath), Measure);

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
            Sum(counts => counts.Comments),
            Sum(counts => counts.SystemCalls),
            Sum(counts => counts.InputOutput)
        );
    }
}
