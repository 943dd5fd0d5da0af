using StyleReliability.Analyzers.Tests;

namespace StyleReliability.CodeFixes.Tests.Extraction;

/// <summary>Runs the fix on the members of a class, under a limit of 3 for cognitive complexity unless it is given another.</summary>
public abstract class ExtractMethodTestBase
{
    private const string Start = """
        using System;
        using System.Collections.Generic;
        using System.Threading.Tasks;

        class Shop
        {
            private static void Note(object value) { }


        """;

    protected static string InClass(string members) => $"{Start}{Indent(members)}\n}}\n".ReplaceLineEndings("\n");

    /// <summary>The members after Fix All.</summary>
    protected static async Task<string> FixedAsync(string members, string setting = "", string rule = "SR2007")
    {
        var text = await FixedFileAsync(InClass(members), setting, rule);
        var lines = text[Start.ReplaceLineEndings("\n").Length..].Split('\n').SkipLast(2);
        return string.Join(
            '\n',
            lines.Select(line => line.StartsWith("    ", StringComparison.Ordinal) ? line[4..] : line)
        );
    }

    protected static async Task<string> FixedFileAsync(
        string source,
        string setting = "",
        string rule = "SR2007",
        LanguageVersion language = LanguageVersion.Latest
    )
    {
        var (document, findings) = await AnalyzeAsync(source, setting, rule, language);
        return (await (await new ExtractMethodFix().FixAllAsync(document, findings)).GetTextAsync()).ToString();
    }

    protected static async Task VerifyFixAsync(
        string members,
        string expected,
        string setting = "",
        string rule = "SR2007"
    ) => Assert.Equal(expected.ReplaceLineEndings("\n"), await FixedAsync(members, setting, rule));

    protected static async Task VerifyNoFixAsync(string members)
    {
        var (document, findings) = await AnalyzeAsync(InClass(members));

        Assert.Empty(await new ExtractMethodFix().OfferedActionsAsync(document, findings[0]));
    }

    protected static async Task<(Document, List<Diagnostic>)> AnalyzeAsync(
        string source,
        string setting = "",
        string rule = "SR2007",
        LanguageVersion language = LanguageVersion.Latest
    )
    {
        var project = TestProject
            .Of(("Shop.cs", source), (".editorconfig", $"[*.cs]\nstylerel.max_cognitive_complexity = 3\n{setting}"))
            .WithParseOptions(new CSharpParseOptions(language));
        Assert.DoesNotContain((await project.GetCompilationAsync()).GetDiagnostics(), one =>
            one.Severity == DiagnosticSeverity.Error
        );

        var findings = (await project.AnalyzeAsync()).FindAll(one => one.Id == rule);
        Assert.NotEmpty(findings);
        return (project.Documents.Single(), findings);
    }

    /// <summary>A method whose only cut is the body of its loop, which has two conditions and the given statement.</summary>
    protected static string LoopWith(
        string statement,
        string before = "",
        string after = "",
        string head = "void Sell(int[] prices)"
    ) =>
        $$"""
            {{head}}
            {
                {{before}}
                foreach (var price in prices)
                {
                    if (price > 0)
                        Note(price);
                    if (price < 0)
                        {{statement}}
                }

                {{after}}
            }
            """;

    private static string Indent(string members) =>
        string.Join(
            '\n',
            members.ReplaceLineEndings("\n").Split('\n').Select(line => line.Trim().Length == 0 ? "" : $"    {line}")
        );
}
