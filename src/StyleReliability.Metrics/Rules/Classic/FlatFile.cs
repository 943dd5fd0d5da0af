namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class FlatFile() : ClassicRule(Category.Structure, 6, "File whose blocks are not indented", 5)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        if (FirstOfFlatFile(file) is { } first)
            report.Add(first.GetFirstToken().Span, "No block in this file is indented; indent each under its owner");
    }
}
