namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class ThinSeparation()
    : ClassicRule(Category.Readability, 5, "One comment line, or none, before a procedure", 1)
{
    public override bool IsAboutDeclaration => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var procedure in file.Procedures)
        {
            var lines = file.Comments.HeaderLinesOf(procedure);
            if (lines < 2)
                report.Add(
                    procedure,
                    $"'{procedure.Name}' has {lines} of the 2 comment lines that set a procedure apart; add the rest",
                    2 - lines
                );
        }
    }
}
