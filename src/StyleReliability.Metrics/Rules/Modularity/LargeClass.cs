namespace StyleReliability.Metrics.Rules.Modularity;

internal sealed class LargeClass()
    : Rule(RuleId, "Class does too much", Category.Modularity, Severity.Suggestion, 0.05m)
{
    public const string RuleId = "SR1011";

    // The default is the "very high" weighted method count of PMD's GodClass rule.
    private static readonly Limit MaxComplexity = new(
        "stylerel.max_class_complexity",
        Modern: 47,
        Relaxed: 80,
        Strict: 35
    );

    // With fewer, the fault is in a method, which has its own finding.
    private const int MinMethods = 5;

    public override IEnumerable<Limit> Limits => [MaxComplexity];

    public override bool IsAboutDeclaration => true;

    public override bool AsksToSplit => true;

    public override bool IsOptIn => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxComplexity];
        foreach (var members in file.Procedures.GroupBy(procedure => procedure.Type))
        {
            var complexity = members.Sum(ComplexityOf);
            var methods = members.Count(IsMethod);
            if (members.Key is not { } type || complexity <= limit || methods < MinMethods || IsExempt(type))
                continue;

            report.Add(
                type.NameSpan,
                $"'{type.Name}' has {methods} methods with a cyclomatic complexity of {complexity} in all, "
                    + $"over the limit of {limit}; move one of its jobs into a type of its own",
                complexity - limit,
                TextSpan.FromBounds(type.NameSpan.End, type.FullSpan.End),
                limit
            );
        }
    }

    private static bool IsMethod(Procedure procedure) => procedure.Node is BaseMethodDeclarationSyntax;

    // A property is no job, so only the decisions in it count.
    private static int ComplexityOf(Procedure procedure) => procedure.Cyclomatic - (IsMethod(procedure) ? 0 : 1);

    private static bool IsExempt(TypeScope type) =>
        type.Node is InterfaceDeclarationSyntax || TestCode.IsInFixture(type.Node);
}
