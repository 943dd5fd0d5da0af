using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleReliability.Metrics.Razor;

namespace StyleReliability.Scanning.Measuring;

/// <summary>
/// Tells the syntax errors that hide code from those that the parser recovers from, such as a template's placeholders
/// or a missing brace.
/// </summary>
internal static class HiddenCode
{
    private const string LfsPointer = "version https://git-lfs";
    private const string MissingEndIf = "CS1027";
    private const string ConflictMarker = "CS8300";

    // A comment, a verbatim string and a raw string that never end.
    private static readonly string[] Unterminated = ["CS1035", "CS1039", "CS8997"];

    private static readonly string[] ControlKeywords =
    [
        "if",
        "for",
        "foreach",
        "while",
        "do",
        "switch",
        "try",
        "catch",
    ];

    /// <summary>Why part of a file was not measured; <see langword="null"/> where all of it was.</summary>
    public static string? FindCause(ScannedFile file)
    {
        if (file.SyntaxError is not { } line)
            return null;
        if (RazorFile.IsRazor(file.Path))
            return $"the Razor parser cannot read line {line}";

        var text = file.Source.ReadText();
        if (text.ToString().StartsWith(LfsPointer, StringComparison.Ordinal))
            return "a Git LFS pointer";

        var root = CSharpSyntaxTree.ParseText(text, file.Source.Project.ParseOptions).GetRoot();
        return Swallows(root) || InterpolatesCode(root) || SkipsStatements(root)
            ? $"syntax errors from line {line} on hide code"
            : null;
    }

    private static bool Swallows(SyntaxNode root)
    {
        var errors = root.GetDiagnostics().ToList();
        if (errors.Exists(error => error.Id is MissingEndIf or ConflictMarker) && DisablesCode(root))
            return true;
        return errors.Where(error => Unterminated.Contains(error.Id)).Any(error => HoldsCode(Swallowed(root, error)));
    }

    private static bool DisablesCode(SyntaxNode root) =>
        root.DescendantTrivia()
            .Any(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia) && HoldsCode(trivia.ToString()));

    private static string Swallowed(SyntaxNode root, Diagnostic error)
    {
        var position = Math.Min(error.Location.SourceSpan.Start, root.FullSpan.End - 1);
        var token = root.FindToken(position);
        return token.Span.Contains(position) ? token.Text : root.FindTrivia(position).ToString();
    }

    private static bool InterpolatesCode(SyntaxNode root) =>
        root.DescendantNodes()
            .OfType<InterpolatedStringExpressionSyntax>()
            .Where(text => text.StringEndToken.IsMissing)
            .Any(text => text.ToString().Split('\n').Skip(1).Any(HoldsCode));

    private static bool HoldsCode(string text) => text.AsSpan().ContainsAny(';', '{');

    private static bool SkipsStatements(SyntaxNode root) =>
        root.DescendantTrivia()
            .Where(trivia => trivia.IsKind(SyntaxKind.SkippedTokensTrivia))
            .SelectMany(trivia => trivia.GetStructure()!.ChildTokens())
            .Any(StartsStatement);

    // A template's own conditions, such as $if$ and {% if (a) %}, are no statements.
    private static bool StartsStatement(SyntaxToken token) =>
        ControlKeywords.Contains(token.Text)
        && token.GetNextToken(includeSkipped: true).Text is "(" or "{"
        && token.GetPreviousToken(includeSkipped: true).Text != "%";
}
