namespace StyleReliability.Analyzers;

/// <summary>Reads one compilation's settings from what the compiler or the editor has gathered.</summary>
internal sealed class ProjectSettings(Compilation compilation, AnalyzerConfigOptionsProvider options)
{
    private Dictionary<string, SyntaxTree>? firstTrees;

    public string? Property(string name) =>
        options.GlobalOptions.TryGetValue("build_property." + name, out var value) && !string.IsNullOrWhiteSpace(value)
            ? value.Trim()
            : null;

    /// <summary>The settings of a file; <see langword="null"/> when the file is generated.</summary>
    public Settings? OfHandWritten(SyntaxTree tree, CancellationToken cancellation)
    {
        if (IsBuildOutput(tree.FilePath))
            return null;
        var values = options.GetOptions(tree);
        var own = values
            .Keys.Where(IsOurs)
            .Distinct()
            .ToDictionary(key => key, key => values.TryGetValue(key, out var value) ? value : "");
        var settings = new Settings(
            new(own, id => SeverityOf(tree, id)) { ProjectPreset = Property("StyleReliabilityPreset") }
        );
        return GeneratedCode.IsFile(tree, settings, cancellation) ? null : settings;
    }

    /// <summary>The compiler's order: <c>NoWarn</c>, then <c>.editorconfig</c>, then global files.</summary>
    public ReportDiagnostic? SeverityOf(SyntaxTree tree, string id)
    {
        if (
            compilation.Options.SpecificDiagnosticOptions.TryGetValue(id, out var forced)
            && forced == ReportDiagnostic.Suppress
        )
            return forced;
        if (compilation.Options.SyntaxTreeOptionsProvider is not { } trees)
            return null;
        return
            trees.TryGetDiagnosticValue(tree, id, default, out var severity)
            || trees.TryGetGlobalDiagnosticValue(id, default, out severity)
            ? severity
            : null;
    }

    /// <summary>A mistyped setting is reported once, on the first file that it applies to.</summary>
    public SyntaxTree? FirstTreeWith(string problem)
    {
        firstTrees ??= compilation
            .SyntaxTrees.SelectMany(tree => OfHandWritten(tree, default)?.Problems ?? [], (tree, text) => (tree, text))
            .GroupBy(found => found.text)
            .ToDictionary(same => same.Key, same => same.First().tree);
        return firstTrees.TryGetValue(problem, out var first) ? first : null;
    }

    private static bool IsOurs(string key) =>
        key == "generated_code"
        || key.StartsWith(Settings.Prefix, StringComparison.Ordinal)
        || key.StartsWith("dotnet_analyzer_diagnostic.", StringComparison.Ordinal);

    // Source generators write under obj, or, in older compilers, to "assembly/generator/file.cs" with no root.
    private bool IsBuildOutput(string path)
    {
        var parts = path.Split('/', '\\');
        if (parts.Length > 2 && parts[0].Length > 0 && !parts[0].EndsWith(":", StringComparison.Ordinal))
            return true;
        var project = (Property("ProjectDir") ?? "").Split('/', '\\');
        return parts.SkipWhile((part, i) => i < project.Length && part == project[i]).Contains("obj");
    }
}
