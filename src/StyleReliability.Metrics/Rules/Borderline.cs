namespace StyleReliability.Metrics.Rules;

/// <summary>Tells a procedure over a limit that people would not agree to split.</summary>
internal static class Borderline
{
    // They disagree just over a limit, and agree from this multiple of it.
    private const double ClearMultiple = 1.5;

    private static readonly string[] ExampleNamespaces =
    [
        ".Examples",
        ".Samples",
        ".TestApp",
        ".Sandbox",
        ".Playground",
    ];
    private static readonly string[] SignsOfOtherAuthors =
    [
        "taken from",
        "copied from",
        "ported from",
        "borrowed from",
    ];

    /// <summary>A view's conditions stand between its markup, where they are easy to follow and costly to move.</summary>
    public static bool Holds(Procedure procedure, int figure, long limit, SourceFile file) =>
        IsNear(figure, limit)
        || procedure.IsMarkup
        || IsTunedForSpeed(procedure)
        || SupportCode.Contains(procedure.Node)
        || IsExample(procedure)
        || IsOfOtherAuthors(file);

    public static bool IsNear(int figure, long limit) => figure < ClearMultiple * limit;

    private static bool IsTunedForSpeed(Procedure procedure) =>
        procedure.Node is MethodDeclarationSyntax method && method.Modifiers.Any(SyntaxKind.UnsafeKeyword);

    // An example is read from top to bottom, as a test is.
    private static bool IsExample(Procedure procedure) =>
        procedure.Node.FirstAncestorOrSelf<BaseNamespaceDeclarationSyntax>()?.Name.ToString() is { } name
        && Array.Exists(ExampleNamespaces, part => $"{name}.".Contains($"{part}."));

    // Such code is kept close to its source.
    private static bool IsOfOtherAuthors(SourceFile file) =>
        file.Types.Count > 0
        && file.Comments.Within(new(0, file.Types[0].NameSpan.Start))
            .Select(comment => file.Text.ToString(comment).ToLowerInvariant())
            .Any(comment => comment.Contains("://") && Array.Exists(SignsOfOtherAuthors, comment.Contains));
}
