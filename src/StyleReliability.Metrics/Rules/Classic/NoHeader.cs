namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class NoHeader() : ClassicRule(Category.Structure, 7, "Procedure with no header comment", 3)
{
    public override bool IsAboutDeclaration => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var procedure in file.Procedures.Where(procedure => file.Comments.HeaderOf(procedure).Count == 0))
        {
            report.Add(procedure, $"'{procedure.Name}' has no header comment; say above it what it does");
        }
    }
}
