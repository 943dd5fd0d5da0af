using System.Collections;
using System.Reflection;
using System.Runtime.Loader;
using StyleReliability.Analyzers.Tests;

namespace StyleReliability.CodeFixes.Tests.Extraction;

/// <summary>Runs random methods before and after the fix, and compares their results, side effects and exceptions.</summary>
public class SameBehaviourTests
{
    private const int Methods = 16;
    private const int Inputs = 25;

    private const string Limits = """
        [*.cs]
        stylerel.max_cognitive_complexity = 12
        stylerel.max_procedure_statements = 22
        stylerel.max_nesting = 2
        """;

    [Theory]
    [InlineData(1, "SR2007")]
    [InlineData(2, "SR2007")]
    [InlineData(3, "SR1001")]
    [InlineData(4, "SR2006")]
    public async Task The_fix_changes_nothing_that_a_caller_can_see(int seed, string rule)
    {
        var project = TestProject.Of(("Subject.cs", new MadeUpMethods(seed).Write(Methods)), (".editorconfig", Limits));
        var findings = (await project.AnalyzeAsync()).FindAll(one => one.Id == rule);

        var changed = (await new ExtractMethodFix().FixAllAsync(project.Documents.Single(), findings)).Project;

        Assert.True(
            (await changed.AnalyzeAsync()).Count(one => one.Id == rule) < findings.Count,
            "No method was fixed."
        );
        Assert.Equal(await ObserveAsync(project), await ObserveAsync(changed));
    }

    private static async Task<List<string>> ObserveAsync(Project project)
    {
        using var image = new MemoryStream();
        var emitted = (await project.GetCompilationAsync()).Emit(image);
        Assert.Empty(emitted.Diagnostics.Where(one => one.Severity == DiagnosticSeverity.Error));

        image.Position = 0;
        var type = new AssemblyLoadContext(name: null, isCollectible: true).LoadFromStream(image).GetType("Subject");
        var runs = new List<string>();
        for (var method = 0; method < Methods; method++)
        {
            for (var input = 0; input < Inputs; input++)
                runs.Add($"M{method}({input}): {await CallAsync(type, type.GetMethod($"M{method}"), input)}");
        }

        return runs;
    }

    private static async Task<string> CallAsync(Type type, MethodInfo method, int input)
    {
        var subject = Activator.CreateInstance(type);
        var log = (List<string>)type.GetField("Log").GetValue(subject);
        var arguments = method.GetParameters().Select(_ => (object)input).ToArray();
        try
        {
            var result = method.Invoke(subject, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            foreach (var item in result as IEnumerable ?? new[] { result is Task<int> task ? await task : result })
                log.Add($"gives {item}");
        }
        catch (InvalidOperationException error)
        {
            log.Add($"throws {error.Message}");
        }

        return string.Join(' ', [.. log, .. arguments]);
    }
}
