namespace StyleReliability.CodeFixes.Extraction;

/// <summary>The compiler's errors and warnings about some code.</summary>
internal static class CompilerComplaints
{
    public static List<Diagnostic> In(
        SemanticModel model,
        IEnumerable<TextSpan> spans,
        CancellationToken cancellation
    ) =>
        [
            .. spans
                .SelectMany(span => model.GetDiagnostics(span, cancellation))
                .Where(one => one.Severity >= DiagnosticSeverity.Warning),
        ];

    /// <summary>Those of each kind that there are more of than before.</summary>
    public static List<Diagnostic> Beyond(this List<Diagnostic> now, List<Diagnostic> before) =>
        now.FindAll(one => now.Count(other => other.Id == one.Id) > before.Count(other => other.Id == one.Id));
}
