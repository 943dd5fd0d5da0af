using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleReliability.Analyzers;
using StyleReliability.CodeFixes;

namespace StyleReliability.Benchmarks;

/// <summary>How often the fix for complex methods is offered on a built project, and how soon.</summary>
internal static class FixSpeed
{
    private const string Rule = "SR2007";
    private const int StatementsOfHugeMethod = 2000;

    /// <param name="output">The folder that its build wrote, which has the assemblies that it references.</param>
    public static async Task RunAsync(string folder, string output)
    {
        var project = Load(folder, output);
        var findings = await FindAsync(project);

        // An editor has loaded and compiled the fix's own code by the time that it is asked twice.
        await TimeAsync(project, findings.Take(findings.Count / 4));
        var offers = await TimeAsync(project, findings);
        var times = offers.Select(offer => offer.Milliseconds).Order().ToList();
        Console.WriteLine(
            $"{offers.Count(offer => offer.IsOffered)} of {offers.Count} methods get the fix. "
                + $"Median {Scores.Median(times):0} ms, 95th percentile {times[(int)(0.95 * (times.Count - 1))]:0} ms, slowest {times[^1]:0} ms."
        );

        foreach (var statements in new[] { StatementsOfHugeMethod / 4, StatementsOfHugeMethod })
        {
            var huge = project
                .AddDocument("Huge.cs", HugeMethod(statements), filePath: Path.Combine(folder, "Huge.cs"))
                .Project;
            var (isOffered, milliseconds) = (
                await TimeAsync(huge, (await FindAsync(huge)).Where(IsInHugeFile))
            ).Single();
            Console.WriteLine(
                $"A method of {statements:N0} statements: {(isOffered ? "a fix" : "a refusal")} in {milliseconds:0} ms."
            );
        }
    }

    private static bool IsInHugeFile(Diagnostic finding) =>
        finding.Location.SourceTree.FilePath.EndsWith("Huge.cs", StringComparison.Ordinal);

    private static string HugeMethod(int statements) =>
        "class Huge\n{\n    int Sum(int count)\n    {\n        var total = 0;\n"
        + string.Concat(
            Enumerable.Range(0, statements / 2).Select(i => $"        if (count > {i})\n            total += count;\n")
        )
        + "        return total;\n    }\n}\n";

    private static Project Load(string folder, string output)
    {
        var runtime = Directory
            .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System*.dll")
            .Concat(Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "netstandard.dll"));
        var libraries = Directory
            .GetFiles(output, "*.dll")
            .Where(file => Path.GetFileNameWithoutExtension(file) != Path.GetFileName(folder));
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            allowUnsafe: true,
            nullableContextOptions: NullableContextOptions.Enable
        );
        var project = new AdhocWorkspace()
            .AddProject("Measured", LanguageNames.CSharp)
            .WithCompilationOptions(options)
            .AddMetadataReferences(
                runtime
                    .Concat(libraries)
                    .DistinctBy(Path.GetFileName)
                    .Select(file => MetadataReference.CreateFromFile(file))
            );
        var sources = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);
        foreach (var file in sources.Where(file => !file.EndsWith("AssemblyInfo.cs", StringComparison.Ordinal)))
            project = project.AddDocument(file, File.ReadAllText(file), filePath: file).Project;
        return project;
    }

    private static async Task<List<Diagnostic>> FindAsync(Project project)
    {
        var analyzed = (await project.GetCompilationAsync()).WithAnalyzers([new StyleAnalyzer()]);
        var found = await Task.WhenAll(
            analyzed.Compilation.SyntaxTrees.Select(tree => analyzed.GetAnalyzerSyntaxDiagnosticsAsync(tree, default))
        );
        return [.. found.SelectMany(ofTree => ofTree).Where(finding => finding.Id == Rule)];
    }

    private static async Task<List<(bool IsOffered, double Milliseconds)>> TimeAsync(
        Project project,
        IEnumerable<Diagnostic> findings
    )
    {
        var offers = new List<(bool, double)>();
        foreach (var finding in findings)
        {
            var isOffered = false;
            var document = project.GetDocument(finding.Location.SourceTree);
            var clock = Stopwatch.StartNew();
            await new ExtractMethodFix().RegisterCodeFixesAsync(
                new(document, finding, (_, _) => isOffered = true, default)
            );
            offers.Add((isOffered, clock.Elapsed.TotalMilliseconds));
        }

        return offers;
    }
}
