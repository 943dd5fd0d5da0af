using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class MeaninglessNameShare() : ShareRule(11, "Names that say nothing", 0.5)
{
    protected override IEnumerable<(TextSpan Span, string? Complaint)> Examine(SourceFile file) =>
        from variable in file.Variables.All
        select (
            variable.Identifier.Span,
            MeaninglessName.SaysNothing(variable) ? $"'{variable.Name}' says nothing; name it for what it holds" : null
        );
}
