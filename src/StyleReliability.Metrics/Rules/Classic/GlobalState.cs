using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class GlobalState() : ShareRule(16, "Uses of global state with no comment", 1)
{
    protected override IEnumerable<(TextSpan Span, string? Complaint)> Examine(SourceFile file) =>
        from shared in file.Variables.All
        where shared.IsMutableStatic
        from use in StaticWrite.UsesOf(shared, file)
        select (
            use.Span,
            file.Comments.Near(use.SpanStart)
                ? null
                : $"This use of the global '{shared.Name}' has no comment; say why it is needed here"
        );
}
