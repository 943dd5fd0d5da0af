namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class CommentedOutCode()
    : Rule("SR3006", "Commented-out code", Category.Readability, Severity.Suggestion, 1)
{
    // How many lines of prose may stand before the code in one run of comments.
    private const int LongestIntroduction = 3;

    private static readonly string[] ExampleMarks =
    [
        "e.g.",
        "example",
        "equivalent",
        "like",
        "such as",
        "same as",
        "usage",
    ];
    private static readonly CSharpParseOptions Options = new(LanguageVersion.Preview, DocumentationMode.None);

    /// <summary>The runs of comments that parse as C#, and whether prose introduces each.</summary>
    public static IEnumerable<(TextSpan Span, bool Introduced)> Find(SourceFile file)
    {
        foreach (var run in Runs(file))
        {
            if (LastMark(file.Text, run[run.Count - 1]) is not (';' or '{' or '}' or ')'))
                continue;
            var lines = run.ConvertAll(comment => Content(file.Text.ToString(comment)));
            for (
                var first = 0;
                first < Math.Min(lines.Count, LongestIntroduction + 1)
                    && (first == 0 || !IntroducesExample(lines[first - 1]));
                first++
            )
            {
                if (lines[first].Length == 0 || !IsCode(string.Join("\n", lines.Skip(first))))
                    continue;
                yield return (TextSpan.FromBounds(run[first].Start, run[run.Count - 1].End), first > 0);
                break;
            }
        }
    }

    public override void Check(SourceFile file, FindingList report)
    {
        foreach (var (span, introduced) in Find(file))
        {
            var lines = file.Layout.LinesIn(span);
            if (introduced && lines == 1)
                continue;
            report.Add(
                span,
                $"{(lines == 1 ? "1 line of code is" : $"{lines} lines of code are")} commented out; delete it, "
                    + "since version control keeps it"
            );
        }
    }

    // Comments that have their lines to themselves, grouped where they follow line by line. Documentation is left out.
    private static IEnumerable<List<TextSpan>> Runs(SourceFile file)
    {
        var run = new List<TextSpan>();
        var text = file.Text;
        foreach (var comment in file.Comments.All)
        {
            if (
                (comment.Length > 2 && text[comment.Start + 2] == text[comment.Start + 1])
                || !file.Layout.StartsLine(comment.Start)
            )
                continue;
            if (run.Count > 0 && file.Layout.LineOf(comment.Start) != file.Layout.LineOf(run[run.Count - 1].End) + 1)
            {
                yield return run;
                run = [];
            }

            run.Add(comment);
        }

        if (run.Count > 0)
            yield return run;
    }

    private static char LastMark(SourceText text, TextSpan comment)
    {
        var at = comment.End - 1;
        while (at > comment.Start && (char.IsWhiteSpace(text[at]) || text[at] is '*' or '/'))
            at--;
        return text[at];
    }

    private static string Content(string comment) =>
        (comment[1] == '*' ? comment.Substring(2).TrimEnd('/').TrimEnd('*') : comment.Substring(2)).Trim();

    private static bool IntroducesExample(string prose) =>
        prose.EndsWith(":", StringComparison.Ordinal)
        || ExampleMarks.Any(mark => prose.IndexOf(mark, StringComparison.OrdinalIgnoreCase) >= 0);

    private static bool IsCode(string text)
    {
        if (
            text.IndexOfAny([';', '{']) < 0
            || text.IndexOfAny(['(', '=', '.', '{', '+']) < 0
            || BracketDepth.FirstTooDeep(text) >= 0
        )
            return false;
        var closed =
            text
            + "\n"
            + new string('}', Math.Max(0, text.Count(letter => letter == '{') - text.Count(letter => letter == '}')));
        if (
            SyntaxFactory.ParseStatement("{" + closed + "\n}", options: Options) is BlockSyntax
            {
                ContainsDiagnostics: false
            } block
        )
        {
            return block.Statements.Count > 0 && block.Statements.All(IsPlausible);
        }

        return SyntaxFactory.ParseMemberDeclaration("class C {" + closed + "\n}", options: Options)
                is { ContainsDiagnostics: false }
            || (
                text.StartsWith("using ", StringComparison.Ordinal)
                && !SyntaxFactory.ParseCompilationUnit(text, options: Options).ContainsDiagnostics
            );
    }

    // "Note: x = 1;" parses as a label, and "a + b;" as a statement that would not compile.
    private static bool IsPlausible(StatementSyntax statement) =>
        statement switch
        {
            LabeledStatementSyntax => false,
            ExpressionStatementSyntax { Expression: var expression } => expression
                is InvocationExpressionSyntax
                    or AssignmentExpressionSyntax
                    or AwaitExpressionSyntax
                    or PostfixUnaryExpressionSyntax
                    or PrefixUnaryExpressionSyntax
                    or ConditionalAccessExpressionSyntax,
            _ => true,
        };
}
