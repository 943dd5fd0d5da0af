using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

/// <summary>
/// Only binds: one compilation of all files against the runtime, and the compiler's own pass over each.
/// </summary>
internal static class BareBind
{
    public static int Run(IEnumerable<string> files, CSharpParseOptions options)
    {
        const string usings = "global using System; global using System.Collections.Generic; global using System.Linq;";
        var trees = files
            .AsParallel()
            .Select(File.ReadAllText)
            .ToList()
            .Append(usings)
            .AsParallel()
            .Select(text => CSharpSyntaxTree.ParseText(text, options))
            .ToList();
        var runtime = Directory.GetFiles(
            System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(),
            "*.dll"
        );
        var compilation = CSharpCompilation.Create(
            "Bare",
            trees,
            runtime.Select(file => MetadataReference.CreateFromFile(file))
        );
        return trees.AsParallel().Sum(tree => compilation.GetSemanticModel(tree).GetDiagnostics().Length);
    }
}
