namespace StyleReliability.Metrics.Syntax;

/// <summary>Tells whether what a comment says is code or prose.</summary>
internal static class CommentText
{
    private const int MinWordsOfSentence = 3;

    private static readonly CSharpParseOptions Options = new(LanguageVersion.Preview, DocumentationMode.None);

    /// <summary>Without its marks and the space around it.</summary>
    public static string Extract(SourceText text, TextSpan comment)
    {
        var whole = text.ToString(comment);
        return (whole[1] == '*' ? whole.Substring(2).TrimEnd('/').TrimEnd('*') : whole.Substring(2)).Trim();
    }

    /// <summary>Whether some lines are code, and hold no prose.</summary>
    public static bool IsAllCode(IReadOnlyList<string> lines) =>
        string.Join("\n", lines).Trim() is var text
        && (
            text == "throw;"
            || (!text.Contains("//") && (IsCode(text) || (text.Contains("throw") && IsCode($"{{{text}}}"))))
        );

    /// <summary>Whether it has a few words, and is neither code nor a reminder.</summary>
    public static bool IsSentence(string text) =>
        !text.StartsWith("TODO", StringComparison.OrdinalIgnoreCase)
        && System
            .Text.RegularExpressions.Regex.Replace(text, "<[^<>]*>", " ")
            .Split(' ', '\n')
            .Count(word => word.Any(char.IsLetter)) >= MinWordsOfSentence
        && !IsCode(text);

    /// <summary>Whether it parses as statements, members or usings, once its open braces are closed.</summary>
    public static bool IsCode(string text)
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
