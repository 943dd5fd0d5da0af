using System.Collections.Concurrent;

namespace StyleReliability.Analyzers;

/// <summary>Measures a file of the repository by its path, as one edition of the rules does.</summary>
internal sealed class ProjectFiles(Compilation compilation, AnalyzerOptions options, ProjectSettings project)
{
    private readonly ConcurrentDictionary<string, FileMeasure?> measures = new();
    private readonly Lazy<ILookup<string, SyntaxTree>> trees = new(() =>
        compilation
            .SyntaxTrees.Where(tree => tree.FilePath.Length > 0)
            .ToLookup(tree => Path.GetFullPath(tree.FilePath))
    );

    /// <summary><see langword="null"/> for one that is not measured. A file of another project gets this one's settings.</summary>
    public FileMeasure? Measure(string path, CancellationToken cancellation) =>
        measures.GetOrAdd(Path.GetFullPath(path), fullPath => MeasureAnew(fullPath, cancellation));

    /// <summary>The file, with each of its partial types joined to the parts in the project's other files.</summary>
    public FileMeasure WithWholeTypes(SyntaxTree tree, FileMeasure file, CancellationToken cancellation)
    {
        var names = file.Types.Where(type => type.PartialName is not null).Select(type => type.Name.Split('.').Last());
        var others = names
            .Distinct()
            .SelectMany(name => compilation.GetSymbolsWithName(name, SymbolFilter.Type, cancellation))
            .SelectMany(symbol => symbol.DeclaringSyntaxReferences, (_, part) => part.SyntaxTree)
            .Where(other => other != tree && other.FilePath.Length > 0)
            .Distinct()
            .Select(other => Measure(other.FilePath, cancellation));
        return new PartialTypes([file, .. others.OfType<FileMeasure>()]).ApplyTo(file);
    }

    private FileMeasure? MeasureAnew(string path, CancellationToken cancellation)
    {
        if (trees.Value[path].FirstOrDefault() is { } own)
            return Measure(own, project.ReadForSource(own, cancellation), cancellation);
        if (options.AdditionalFiles.FirstOrDefault(file => Path.GetFullPath(file.Path) == path) is { } page)
            return RazorPages.Measure(page, project, cancellation);
        if (
            Path.GetExtension(path) != ".cs"
            || Disk.TryRead(path) is not { } text
            || BracketDepth.FirstTooDeep(text) >= 0
        )
            return null;

        var tree = CSharpSyntaxTree.ParseText(text, project.ParseOptions, path, cancellationToken: cancellation);
        return Measure(tree, project.ReadForNeighbour(path), cancellation);
    }

    private FileMeasure? Measure(SyntaxTree tree, Settings? settings, CancellationToken cancellation) =>
        settings is null
            ? null
            : FileMeasurer.Measure(tree, settings, cancellation).WithoutImplementations(project.Contracts);
}
