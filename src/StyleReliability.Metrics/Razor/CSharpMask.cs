namespace StyleReliability.Metrics.Razor;

/// <summary>
/// Finds, with Roslyn's lexer, the C# that Razor 6 misreads, and overwrites it with plain C# of the same length.
/// </summary>
/// <remarks>Only the Razor parser sees a mask. What is measured is the file's own text.</remarks>
internal sealed class CSharpMask
{
    private static readonly string[] SignsOfMarkup = ["</", "/>", "@:", "@*"];

    private readonly string text;
    private char[]? masked;
    private SyntaxKind previous;
    private bool isAtFirstSwitchArm;

    // The brackets that are open in a case label, while in one.
    private int? caseLabelDepth;

    private CSharpMask(string text) => this.text = text;

    /// <summary>
    /// The text with the first such place masked, and those after it that are surely C#. <see langword="null"/> if there
    /// is none.
    /// </summary>
    public static string? MaskNext(string text, RazorDocument document)
    {
        var mask = new CSharpMask(text);
        var runs = document
            .Root.DescendantsAndSelf()
            .Where(node => node is { Kind: RazorNodeKind.Code or RazorNodeKind.Expression, Span.IsEmpty: false });
        foreach (var run in runs)
        {
            mask.MaskRun(run);
            if (mask.masked is { } letters)
                return new(letters);
        }

        return null;
    }

    private void MaskRun(RazorNode run)
    {
        var span = run.Kind == RazorNodeKind.Expression ? WholeExpression(run.Span) : run.Span;
        var depth = 0;
        foreach (var token in TokensFrom(span.Start))
        {
            if (MaskDirective(token, span))
                return;
            if (token.SpanStart >= span.End)
            {
                if (run.Kind == RazorNodeKind.Code && masked is null)
                    MaskFalseEndOfCode(token);
                return;
            }

            // Past a mask, the parser's word that this is C# counts for nothing.
            depth += BracketStep(token);
            if (masked is not null && (depth < 0 || MayStartMarkup(token)))
                return;
            MaskToken(token);
            Pass(token);
        }
    }

    private bool MayStartMarkup(SyntaxToken token) =>
        token.Text.StartsWith("@", StringComparison.Ordinal)
        || (token.IsKind(SyntaxKind.LessThanToken) && previous != SyntaxKind.IdentifierToken);

    private void Pass(SyntaxToken token)
    {
        isAtFirstSwitchArm = previous == SyntaxKind.SwitchKeyword && token.IsKind(SyntaxKind.OpenBraceToken);
        previous = token.Kind();
        caseLabelDepth = previous switch
        {
            SyntaxKind.CaseKeyword => 0,
            SyntaxKind.ColonToken or SyntaxKind.SemicolonToken => null,
            _ => caseLabelDepth + BracketStep(token),
        };
    }

    // Where Razor 6 finds no closing bracket, it ends the expression at its first '<'.
    private TextSpan WholeExpression(TextSpan run)
    {
        if (run.End == text.Length || text[run.End] != '<')
            return run;

        var isExplicit = text[run.Start - 1] == '(';
        var depth = isExplicit ? 1 : 0;
        foreach (var token in TokensFrom(run.Start))
        {
            if (depth <= 0 && token.SpanStart >= run.End)
                return run;
            depth += BracketStep(token);
            if (depth <= 0 && token.SpanStart >= run.End)
                return TextSpan.FromBounds(run.Start, token.Span.End);
        }

        return run;
    }

    private void MaskToken(SyntaxToken token)
    {
        if (IsMisreadString(token))
            Overwrite(token.Span, "\"", "\"");
        else if (IsMisreadToken(token))
            Overwrite(token.Span);
    }

    private bool IsMisreadToken(SyntaxToken token) =>
        token.Kind() switch
        {
            // Razor 6 ends a case label at its first colon, which may be that of a property pattern.
            SyntaxKind.ColonToken => caseLabelDepth > 0,
            // It takes a switch arm that starts with this word for a label.
            SyntaxKind.DefaultKeyword => isAtFirstSwitchArm,
            // After a name such as @class, it takes the next '<' for a tag. The escape @@class must stay one.
            _ => token.IsVerbatimIdentifier() && text[token.SpanStart - 1] != '@',
        };

    // Razor 6 leaves C# at any '<' or '@' that follows a brace.
    private void MaskFalseEndOfCode(SyntaxToken token)
    {
        if (IsComparison(token))
            Overwrite(token.Span);
        else if (token.Text.StartsWith("@$\"", StringComparison.Ordinal))
            MaskToken(token);
    }

    private bool IsComparison(SyntaxToken token) =>
        token.IsKind(SyntaxKind.LessThanEqualsToken)
        || (token.IsKind(SyntaxKind.LessThanToken) && (isAtFirstSwitchArm || token.HasTrailingTrivia));

    // Razor 6 ends a string at its second quote or at the end of its line, and knows no prefix @$.
    private static bool IsMisreadString(SyntaxToken token) =>
        token.Kind() switch
        {
            SyntaxKind.SingleLineRawStringLiteralToken or SyntaxKind.Utf8SingleLineRawStringLiteralToken => true,
            SyntaxKind.MultiLineRawStringLiteralToken or SyntaxKind.Utf8MultiLineRawStringLiteralToken => true,
            SyntaxKind.InterpolatedStringToken => token.Text[0] == '@'
                || token.Text.Count(letter => letter == '"') > 2
                || token.Text.Any(SyntaxFacts.IsNewLine),
            _ => false,
        };

    // Razor 6 reads a directive, and every branch of an #if, as code.
    private bool MaskDirective(SyntaxToken token, TextSpan run)
    {
        var directive = token.LeadingTrivia.FirstOrDefault(trivia => trivia.IsDirective);
        if (!directive.IsDirective || !run.Contains(directive.SpanStart))
            return false;

        Overwrite(directive.Span, "//");
        var branches = directive.IsKind(SyntaxKind.IfDirectiveTrivia) ? InactiveBranches(directive.SpanStart) : [];
        foreach (var branch in branches.Where(IsFragment))
            Overwrite(TextSpan.FromBounds(branch.SpanStart, branch.Span.End - 1), "/*", "*/");
        return true;
    }

    private IEnumerable<SyntaxTrivia> InactiveBranches(int start)
    {
        var depth = 0;
        foreach (var trivia in TokensFrom(start).SelectMany(token => token.LeadingTrivia))
        {
            if (trivia.IsKind(SyntaxKind.DisabledTextTrivia))
                yield return trivia;
            else if (trivia.IsKind(SyntaxKind.IfDirectiveTrivia))
                depth++;
            else if (trivia.IsKind(SyntaxKind.EndIfDirectiveTrivia) && --depth == 0)
                yield break;
        }
    }

    // Half a block, or prose. Any other branch is left to the parser, so that markup in it is found.
    private static bool IsFragment(SyntaxTrivia branch)
    {
        var code = branch.ToString();
        if (SignsOfMarkup.Any(code.Contains))
            return false;

        var tokens = SyntaxFactory.ParseTokens(code).ToList();
        return tokens.Exists(token => token.ContainsDiagnostics) || tokens.Sum(BracketStep) != 0;
    }

    private static int BracketStep(SyntaxToken token) =>
        token.Text switch
        {
            "{" or "(" or "[" => 1,
            "}" or ")" or "]" => -1,
            _ => 0,
        };

    private IEnumerable<SyntaxToken> TokensFrom(int position) =>
        SyntaxFactory.ParseTokens(text, offset: position, initialTokenPosition: position);

    // A span with no room for the delimiters is blanked.
    private void Overwrite(TextSpan span, string opening = "", string closing = "")
    {
        var room = span.Length - opening.Length - closing.Length;
        var mask = room < 0 ? new string(' ', span.Length) : opening + new string('_', room) + closing;
        masked ??= text.ToCharArray();
        mask.CopyTo(0, masked, span.Start, span.Length);
    }
}
