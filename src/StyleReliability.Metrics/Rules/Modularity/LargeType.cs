namespace StyleReliability.Metrics.Rules.Modularity;

internal sealed class LargeType() : Rule("SR1003", "Type is too large", Category.Modularity, Severity.Suggestion, 0.05m)
{
    public static readonly Limit MaxStatements = new(
        "stylerel.max_type_statements",
        Modern: 400,
        Relaxed: 800,
        Strict: 250
    );

    public override IEnumerable<Limit> Limits => [MaxStatements];

    public override bool IsAboutDeclaration => true;

    public override bool AsksToSplit => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxStatements];
        foreach (var type in file.Types.Where(type => type.Statements > limit && !TestCode.IsInFixture(type.Node)))
        {
            report.Add(
                type.NameSpan,
                $"'{type.Name}' has {type.Statements} statements, over the limit of {limit}; "
                    + "move one of its jobs into a type of its own",
                type.Statements - limit,
                TextSpan.FromBounds(type.NameSpan.End, type.FullSpan.End),
                limit
            );
        }
    }
}
