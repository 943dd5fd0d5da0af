namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class ReinventedFunction()
    : Rule("SR3009", "Library function is written again", Category.Readability, Severity.Suggestion, 1)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var match in LibraryMatch.Find(file))
            report.Add(match.Span, match.Advice, 1, match.Node.Span);
    }
}
