using System.Collections.Concurrent;
using StyleReliability.Metrics.Rating;

namespace StyleReliability.Analyzers;

/// <summary>A measured file of the project.</summary>
internal sealed record ProjectFile(string Path, FileMeasure Measure)
{
    public string Name => Path.Split('/', '\\').Last();
}

/// <summary>Fails a build whose rating or scores are below the minimums in its MSBuild properties.</summary>
/// <param name="checks">Each gives its complaint about the project's files, if it has one.</param>
internal sealed class MinimumsGate(ProjectSettings project, List<Func<List<ProjectFile>, string?>> checks)
{
    private readonly ConcurrentDictionary<SyntaxTree, FileMeasure> measured = new();

    /// <summary><see langword="null"/> when the project sets no minimum.</summary>
    public static MinimumsGate? Create(ProjectSettings project)
    {
        var checks = new List<Func<List<ProjectFile>, string?>>();
        if (project.Property(RatingMinimum.Property) is { } rating)
            checks.Add(files => MinimumChecks.CheckRating(rating, files));
        foreach (var category in ScoreMinimum.Categories)
        {
            if (project.Property(ScoreMinimum.PropertyFor(category)) is { } score)
                checks.Add(files => MinimumChecks.CheckScore(category, score, files));
        }

        return checks.Count == 0 ? null : new(project, checks);
    }

    public void Add(SyntaxTree tree, FileMeasure file) => measured[tree] = file;

    public void Check(CompilationAnalysisContext context)
    {
        var files = MeasureAll(context).ToList();
        var suppressions = new SymbolSuppressions(files.Select(file => file.Measure));
        var partialTypes = new PartialTypes(files.Select(file => file.Measure));
        files = files.ConvertAll(file =>
            file with
            {
                Measure = partialTypes.ApplyTo(file.Measure).Suppress(suppressions),
            }
        );
        foreach (var complaint in checks.Select(check => check(files)).OfType<string>())
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.BelowMinimum, Location.None, complaint));
    }

    private IEnumerable<ProjectFile> MeasureAll(CompilationAnalysisContext context)
    {
        var cancellation = context.CancellationToken;
        foreach (var tree in context.Compilation.SyntaxTrees)
        {
            if (project.ReadForSource(tree, cancellation) is not { } settings)
                continue;

            var measure = measured.GetOrAdd(tree, _ =>
                FileMeasurer.Measure(tree, settings, cancellation).WithoutImplementations(project.Contracts)
            );
            yield return new(tree.FilePath, measure);
        }

        foreach (var page in context.Options.AdditionalFiles)
        {
            if (RazorPages.Measure(page, project, cancellation) is { } measure)
                yield return new(page.Path, measure);
        }
    }
}
