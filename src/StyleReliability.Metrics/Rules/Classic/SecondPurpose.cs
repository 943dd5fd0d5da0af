using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class SecondPurpose() : ClassicRule(Category.Readability, 12, "Variable used for a second purpose", 1)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var assignment in ReusedVariable.Find(file))
        {
            var times = file.Comments.Near(assignment.SpanStart) ? 1 : 1.5m;
            report.Add(
                assignment.Left.Span,
                $"'{assignment.Left}' is used for a second purpose; declare a new variable",
                times,
                assignment.Span
            );
        }
    }
}
