using Microsoft.CodeAnalysis.CodeFixes;
using StyleReliability.Analyzers.Tests;

namespace StyleReliability.CodeFixes.Tests;

/// <summary>Runs one code fix. A test's source is the body of the method <c>M</c> below.</summary>
public abstract class CodeFixTestBase(CodeFixProvider fix)
{
    private const string EditorConfig = """
        [*.cs]
        stylerel.max_nesting = 2
        """;

    private static string InMethod(string body) =>
        $$"""
            using System;
            class C
            {
                bool F(object value = null) => value is null;

                void M(int count, int most, double ratio, bool on, string text)
                {
            {{Indent(body)}}
                }
            }

            """.ReplaceLineEndings("\n");

    /// <summary>The rule's first finding has one fix, and "Fix all" gives the expected body.</summary>
    protected async Task VerifyFixAsync(string rule, string source, string expected)
    {
        var (document, findings) = await AnalyzeAsync(rule, source);
        Assert.Single(await fix.OfferedActionsAsync(document, findings[0]));

        var fixedDocument = await fix.FixAllAsync(document, findings);

        var text = await fixedDocument.GetTextAsync();
        Assert.Equal(InMethod(expected), text.ToString());
    }

    /// <summary>The rule reports the source, and no fix is offered.</summary>
    protected async Task VerifyNoFixAsync(string rule, string source)
    {
        var (document, findings) = await AnalyzeAsync(rule, source);

        Assert.Empty(await fix.OfferedActionsAsync(document, findings[0]));
    }

    /// <summary>The fix of the rule's first finding marks one name for the editor to rename.</summary>
    protected async Task VerifyRenameAsync(string rule, string source, string name)
    {
        var (document, findings) = await AnalyzeAsync(rule, source);

        Assert.Equal(name, await fix.NameToRenameAsync(document, findings[0]));
    }

    private static string Indent(string body)
    {
        var lines = body.ReplaceLineEndings("\n").Split('\n');
        return string.Join('\n', lines.Select(line => line.Length == 0 ? "" : $"        {line}"));
    }

    private async Task<(Document Document, List<Diagnostic> Findings)> AnalyzeAsync(string rule, string body)
    {
        Assert.Contains(rule, fix.FixableDiagnosticIds);
        var project = TestProject.Of(("C.cs", InMethod(body)), (".editorconfig", EditorConfig));
        var compilation = await project.GetCompilationAsync();
        Assert.DoesNotContain(compilation.GetDiagnostics(), one => one.Severity == DiagnosticSeverity.Error);

        var findings = (await project.AnalyzeAsync()).FindAll(one => one.Id == rule);
        Assert.NotEmpty(findings);
        return (project.Documents.Single(), findings);
    }
}
