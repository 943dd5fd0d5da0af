using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class UnexplainedVariant() : ShareRule(17, "#if variants or commented-out code with no explanation", 2)
{
    private const string Complaint = "This variant of the code has no explanation; say when it applies";

    protected override IEnumerable<(TextSpan Span, string? Complaint)> Examine(SourceFile file)
    {
        foreach (
            var directive in file.Directives.OfType<IfDirectiveTriviaSyntax>().Where(directive => directive.IsActive)
        )
        {
            var explained =
                file.Comments.Near(directive.SpanStart)
                || directive.DescendantTrivia().Any(trivia => trivia.IsComment());
            yield return (directive.IfKeyword.Span, explained ? null : Complaint);
        }

        foreach (var (span, introduced) in CommentedOutCode.Find(file))
            yield return (span, introduced ? null : Complaint);
    }
}
