namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class ShortHeader()
    : ClassicRule(Category.Structure, 5, "Under two comment lines before a procedure", 1)
{
    public override bool IsAboutDeclaration => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var procedure in file.Procedures.Where(procedure => file.Comments.HeaderLinesOf(procedure) < 2))
        {
            report.Add(
                procedure,
                $"'{procedure.Name}' has under 2 comment lines before it; set it apart with at least 2"
            );
        }
    }
}
