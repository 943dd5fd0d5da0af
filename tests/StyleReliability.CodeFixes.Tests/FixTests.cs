using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using StyleReliability.Analyzers.Tests;

namespace StyleReliability.CodeFixes.Tests;

public class FixTests
{
    private const string Start = """
        using System;
        class C
        {
            bool F(object value = null) => value is null;

            void M(int count, int most, double ratio, bool on, string text)
            {

        """;

    private static readonly CodeFixProvider[] Fixes =
    [
        new SplitLineFix(),
        new ReindentFix(),
        new DeleteCommentFix(),
        new NameNumberFix(),
        new LibraryFunctionFix(),
        new GuardClauseFix(),
        new NameConditionFix(),
        new GotoFix(),
    ];

    [Theory]
    [InlineData("SR2005", "F(); /* why */ F(1); // end", "F(); /* why */|F(1); // end")]
    [InlineData("SR2005", "if (on) { F(); F(1); }", "if (on)|{|    F();|    F(1);|}")]
    [InlineData("SR2010", "if (on)|    F();|    F(1);", "if (on)|    F();|F(1);")]
    [InlineData("SR2010", "if (on)|F();", "if (on)|    F();")]
    [InlineData("SR3006", "F();|// F(1);|// F(2);|F();", "F();|F();")]
    [InlineData("SR3003", "F(count > 42);", "const int CountLimit = 42;|F(count > CountLimit);")]
    [InlineData(
        "SR3003",
        "F(ratio * 1.5f);|F(ratio * 37);",
        "const float RatioFactor = 1.5f;|const int RatioFactor2 = 37;|F(ratio * RatioFactor);|F(ratio * RatioFactor2);"
    )]
    [InlineData("SR3009", "F(count > most ? count : most);", "F(Math.Max(count, most));")]
    [InlineData("SR3009", "F(count < 0 ? 0 : count > 10 ? 10 : count);", "F(Math.Clamp(count, 0, 10));")]
    [InlineData("SR3009", "F(text != null && text.Length > 0);", "F(!string.IsNullOrEmpty(text));")]
    [InlineData(
        "SR2009",
        "// note|if (on && F() || F(1) && F(2) && F(0)) return;",
        "// note|var shouldReturn = on && F() || F(1) && F(2) && F(0);|if (shouldReturn) return;"
    )]
    [InlineData(
        "SR2006",
        "if (count < most)|{|    // why|    if (on) while (F()) F();|}",
        "if (count >= most)|{|    return;|}||// why|if (on) while (F()) F();"
    )]
    [InlineData(
        "SR2006",
        "while (on)|{|    if (ratio < 1)|    {|        if (on) F();|    }|}",
        "while (on)|{|    if (!(ratio < 1))|    {|        continue;|    }||    if (on) F();|}"
    )]
    [InlineData("SR2001", "if (on) goto end;|F();|end: ;", "if (on) return;|F();")]
    [InlineData(
        "SR2003",
        "while (on)|{|    if (F()) goto after;|}|after: F();",
        "while (on)|{|    if (F()) break;|}|F();"
    )]
    [InlineData("SR2002", "again:|F();|if (on) goto again;", "do|{|    F();|}|while (on);")]
    [InlineData(
        "SR2002",
        "again:|var sent = F();|if (!sent) goto again;",
        "while (true)|{|    var sent = F();|    if (!sent) continue;|    break;|}"
    )]
    public async Task Fix_all_rewrites_the_code(string rule, string before, string after)
    {
        var (document, found) = await OpenAsync(rule, before);
        var fix = Fixes.Single(one => one.FixableDiagnosticIds.Contains(rule));
        var first = Assert.Single(await ActionsAsync(document, found[0]));
        var context = new FixAllContext(
            document,
            fix,
            FixAllScope.Document,
            first.EquivalenceKey,
            [rule],
            new Given(found),
            default
        );
        var operations = await (await fix.GetFixAllProvider().GetFixAsync(context)).GetOperationsAsync(default);
        var text = await operations
            .OfType<ApplyChangesOperation>()
            .Single()
            .ChangedSolution.GetDocument(document.Id)
            .GetTextAsync();
        Assert.Equal(Source(after), text.ToString());
    }

    [Theory]
    [InlineData("SR3009", "F(ratio > 1 ? ratio : 1);")]
    [InlineData("SR3009", "F(count < 0 ? -count : count);")]
    [InlineData("SR3009", "F(count < 0 ? 0 : count > most ? most : count);")]
    [InlineData("SR3009", "F(count > most /* why */ ? count : most);")]
    [InlineData("SR3003", "F(count > -2147483648);")]
    [InlineData("SR2009", "while (on && F() || F(1) && F(2) && F(0)) F();")]
    [InlineData("SR2009", "if ((on || F()) && F(1) && F(2) && int.TryParse(text, out var read)) F(read);")]
    [InlineData("SR2006", "if (on)|{|    if (on) while (F()) F();|}|F();")]
    [InlineData("SR2001", "try { if (on) goto end; }|catch { F(); }|F();|end: throw new Exception();")]
    [InlineData("SR2002", "while (on)|{|    again:|    if (F()) break;|    if (on) goto again;|}")]
    [InlineData("SR2002", "again:|var copy = count;|F((Func<int>)(() => copy));|if (on) goto again;")]
    public async Task A_fix_that_might_change_behaviour_is_not_offered(string rule, string body)
    {
        var (document, found) = await OpenAsync(rule, body);
        Assert.Empty(await ActionsAsync(document, found[0]));
    }

    private static string Source(string body) =>
        Start.ReplaceLineEndings("\n")
        + string.Concat(
                body.Replace(" || ", " ‖ ").Split('|').Select(line => line.Length == 0 ? "\n" : $"        {line}\n")
            )
            .Replace("‖", "||")
        + "    }\n}\n";

    private static async Task<(Document, List<Diagnostic>)> OpenAsync(string rule, string body)
    {
        var project = TestProject.Of(("C.cs", Source(body)), (".editorconfig", "[*.cs]\nstylerel.max_nesting = 2"));
        Assert.DoesNotContain((await project.GetCompilationAsync()).GetDiagnostics(), one =>
            one.Severity == DiagnosticSeverity.Error
        );
        return (project.Documents.Single(), (await project.AnalyzeAsync()).FindAll(one => one.Id == rule));
    }

    private static async Task<List<CodeAction>> ActionsAsync(Document document, Diagnostic diagnostic)
    {
        var actions = new List<CodeAction>();
        await Fixes
            .Single(fix => fix.FixableDiagnosticIds.Contains(diagnostic.Id))
            .RegisterCodeFixesAsync(new(document, diagnostic, (action, _) => actions.Add(action), default));
        return actions;
    }

    private sealed class Given(IEnumerable<Diagnostic> found) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => Task.FromResult(found);

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(found);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(found.Take(0));
    }
}
