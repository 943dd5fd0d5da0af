using System.Collections.Concurrent;
using System.Globalization;

namespace StyleReliability.Analyzers;

/// <summary>Fails a build whose scores are below the minimums in its MSBuild properties.</summary>
internal sealed class ScoreGate(
    ProjectSettings project,
    IReadOnlyList<(string Property, Category? Category, string Text)> minimums
)
{
    private const int PlacesShown = 3;

    private readonly ConcurrentDictionary<SyntaxTree, FileMeasure> measured = new();

    /// <summary><see langword="null"/> when the project sets no minimum.</summary>
    public static ScoreGate? Create(ProjectSettings project)
    {
        var minimums = (
            from category in ScoreMinimum.Categories
            let property = ScoreMinimum.PropertyFor(category)
            let text = project.Property(property)
            where text is not null
            select (property, category, text)
        ).ToList();
        return minimums.Count == 0 ? null : new(project, minimums);
    }

    public void Add(SyntaxTree tree, FileMeasure file) => measured[tree] = file;

    public void Check(CompilationAnalysisContext context)
    {
        var files = (
            from tree in context.Compilation.SyntaxTrees
            let settings = project.ReadForSource(tree, context.CancellationToken)
            where settings is not null
            select (
                tree.FilePath,
                Measure: measured.GetOrAdd(tree, _ =>
                    FileMeasurer
                        .Measure(tree, settings, context.CancellationToken)
                        .WithoutImplementations(project.Contracts)
                )
            )
        ).ToList();
        foreach (var page in context.Options.AdditionalFiles)
        {
            if (RazorPages.Measure(page, project, context.CancellationToken) is { } measure)
                files.Add((page.Path, measure));
        }
        var suppressions = new SymbolSuppressions(files.Select(file => file.Measure));
        files = files.ConvertAll(file => file with { Measure = file.Measure.Suppress(suppressions) });
        var findings = files
            .SelectMany(file => file.Measure.Findings, (file, finding) => (file.FilePath, finding))
            .ToList();
        var tally = Tally.Sum(files.Select(file => file.Measure.Tally()));
        foreach (var (property, category, text) in minimums)
        {
            var readable =
                double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var min)
                && min <= 100;
            var complaint = readable
                ? Shortfall(new(category, min), tally, findings)
                : $"{property} is '{text}'; use a number from 0 to 100, such as 92.5";
            if (complaint is not null)
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.BelowMinimum, Location.None, complaint));
        }
    }

    private static string? Shortfall(ScoreMinimum minimum, Tally tally, List<(string Path, Finding Finding)> findings)
    {
        if (minimum.IsMetBy(tally))
            return null;
        var fixes = minimum.FewestFixes(tally, findings, item => item.Finding);
        var worst = fixes
            .Take(PlacesShown)
            .Select(fix =>
                $"{fix.Path.Split('/', '\\').Last()}({fix.Finding.Start.Line}) {fix.Finding.Rule}, "
                + FormattableString.Invariant($"{fix.Finding.Points:0.##} points")
            );
        var score = ScoreMinimum.RoundDown(tally.Score(minimum.Category));
        return FormattableString.Invariant(
                $"The {minimum.Name} score is {score}, below the minimum of {minimum.Minimum}. "
            )
            + $"{(fixes.Count == 1 ? "1 fix" : $"{fixes.Count} fixes")} would pass it; the worst: "
            + $"{string.Join("; ", worst)}";
    }
}
