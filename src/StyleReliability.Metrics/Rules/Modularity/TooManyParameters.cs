namespace StyleReliability.Metrics.Rules.Modularity;

internal sealed class TooManyParameters()
    : Rule("SR1002", "Too many parameters", Category.Modularity, Severity.Suggestion, 0.5m)
{
    private static readonly Limit MaxParameters = new("stylerel.max_parameters", Modern: 7, Relaxed: 10, Strict: 5);

    public override IEnumerable<Limit> Limits => [MaxParameters];

    public override bool JudgesDeclaration => true;

    public override void Check(SourceFile file, FindingList report)
    {
        var limit = file.Settings[MaxParameters];
        foreach (var list in file.Nodes<ParameterListSyntax>(SyntaxKind.ParameterList))
        {
            if (list.Parameters.Count <= limit || list.Parent.IsDictated() || NameOf(list.Parent) is not { } name)
                continue;
            var count = list.Parameters.Count(parameter => !IsBoundByFramework(parameter));
            if (count <= limit)
                continue;
            report.Add(
                name.Span,
                $"'{name.ValueText}' has {count} parameters, over the limit of {limit}; "
                    + "group the ones that travel together into a type",
                count - limit,
                list.Span
            );
        }
    }

    // A web action's parameters are the request's fields, and no C# caller has to line them up.
    private static bool IsBoundByFramework(ParameterSyntax parameter) =>
        parameter
            .AttributeLists.SelectMany(list => list.Attributes)
            .Any(attribute =>
                attribute.Name.LastName() is "FromQuery" or "FromRoute" or "FromHeader" or "FromForm" or "FromBody"
            );

    private static SyntaxToken? NameOf(SyntaxNode? owner) =>
        owner switch
        {
            MethodDeclarationSyntax { Body: null, ExpressionBody: null } method
                when method.Modifiers.Any(SyntaxKind.PartialKeyword) => null,
            MethodDeclarationSyntax method => method.Identifier,
            LocalFunctionStatementSyntax local => local.Identifier,
            ConstructorDeclarationSyntax { Parent: not RecordDeclarationSyntax } constructor => constructor.Identifier,
            TypeDeclarationSyntax type and (ClassDeclarationSyntax or StructDeclarationSyntax) => type.Identifier,
            _ => null,
        };
}
