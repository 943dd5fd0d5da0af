using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace StyleReliability.Analyzers.Tests;

/// <summary>A project in a workspace, as an editor would hold it.</summary>
internal static class TestProject
{
    private static readonly string Root = Path.Combine(Path.GetTempPath(), "project");

    private static readonly MetadataReference[] References =
    [
        .. new[] { typeof(object), typeof(Enumerable), typeof(System.Linq.Expressions.Expression) }
            .Select(type => type.Assembly.Location)
            .Concat(new[] { "System.Runtime.dll", "System.Collections.dll", "System.Threading.dll" }.Select(InRuntime))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static string InRuntime(string name) =>
        Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), name);

    public static Project Of(params (string Path, string Text)[] files) => In(Root, files);

    public static Project In(string folder, params (string Path, string Text)[] files)
    {
        var project = new AdhocWorkspace()
            .AddProject("Test", LanguageNames.CSharp)
            .AddMetadataReferences(References)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        foreach (var (path, text) in files)
        {
            var full = Path.Combine(folder, path);
            var source = SourceText.From(text);
            project = Path.GetExtension(path) switch
            {
                ".cs" => project.AddDocument(path, source, filePath: full).Project,
                ".json" or ".razor" => project.AddAdditionalDocument(path, source, filePath: full).Project,
                _ => project.AddAnalyzerConfigDocument(path, source, filePath: full).Project,
            };
        }

        return project;
    }

    public static async Task<List<Diagnostic>> AnalyzeAsync(this Project project)
    {
        var analyzed = (await project.GetCompilationAsync()).WithAnalyzers(
            ImmutableArray.Create<DiagnosticAnalyzer>(new StyleAnalyzer(), new DesignAnalyzer()),
            project.AnalyzerOptions
        );
        return
        [
            .. (await analyzed.GetAnalyzerDiagnosticsAsync()).OrderBy(found =>
                (found.Location.SourceTree?.FilePath, found.Location.SourceSpan.Start)
            ),
        ];
    }
}
