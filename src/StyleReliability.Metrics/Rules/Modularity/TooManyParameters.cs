namespace StyleReliability.Metrics.Rules.Modularity;

internal sealed class TooManyParameters()
    : Rule("SR1002", "Too many parameters", Category.Modularity, Severity.Suggestion, 0.5m)
{
    // Optional parameters count once a list is this many times the limit.
    private const double OptionalAllowance = 1.5;

    public static readonly Limit MaxParameters = new("stylerel.max_parameters", Modern: 7, Relaxed: 10, Strict: 5);

    private static readonly string[] DictatingAttributes =
    [
        "ComImport",
        "InterfaceType",
        "GeneratedComInterface",
        "UnmanagedCallersOnly",
        "MonoPInvokeCallback",
        "JSInvokable",
        "JsonConstructor",
        "LoggerMessage",
        "Event",
    ];
    private static readonly string[] Collections = ["Enumerable", "List", "Collection", "Dictionary", "ISet"];
    private static readonly string[] ServiceEndings =
    [
        "Service",
        "Manager",
        "Repository",
        "Factory",
        "Provider",
        "Logger",
        "DbContext",
        "Client",
    ];

    public override IEnumerable<Limit> Limits => [MaxParameters];

    public override bool IsAboutDeclaration => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxParameters];
        foreach (var list in file.Nodes<ParameterListSyntax>(SyntaxKind.ParameterList))
        {
            if (list.Parameters.Count <= limit || IsDictated(list.Parent!) || NameOf(list.Parent) is not { } name)
                continue;

            var forwarded = ForwardedBy(list.Parent!);
            var isConstructor = list.Parent is ConstructorDeclarationSyntax or TypeDeclarationSyntax;
            var count = list.Parameters.Count(parameter =>
                !IsSupplied(parameter, isConstructor) && !forwarded.Contains(parameter.Identifier.ValueText)
            );
            if (count <= limit || IsHarmless(list, count, limit) || InheritsDocumentation(list.Parent!, file))
                continue;
            report.Add(
                name.Span,
                $"'{name.ValueText}' has {count} parameters{(count < list.Parameters.Count ? " of its own" : "")}, "
                    + $"over the limit of {limit}; "
                    + "group the ones that travel together into a type",
                count - limit,
                list.Span,
                limit
            );
            if (PossibleImplementation.Find(list.Parent) is { } implementation)
                report.DropLastIfImplements(implementation);
        }
    }

    // Native code, a test's rows of data or a serializer chose these lists.
    private static bool IsDictated(SyntaxNode owner) =>
        owner.IsDictated()
        || TestCode.IsTest(owner)
        || (owner is MemberDeclarationSyntax member && member.AttributeLists.Has(DictatingAttributes))
        || (owner.Parent is InterfaceDeclarationSyntax holder && holder.AttributeLists.Has(DictatingAttributes));

    // A data carrier is the type that groups them, and callers name the few optional parameters that they pass.
    private static bool IsHarmless(ParameterListSyntax list, int count, int limit)
    {
        var required = count - list.Parameters.Count(IsOptionalOrReceiver);
        return (required <= limit && count <= OptionalAllowance * limit)
            || DataCarrier.IsCreatedBy(list.Parent!)
            || SupportCode.Contains(list);
    }

    private static bool IsOptionalOrReceiver(ParameterSyntax parameter) =>
        parameter.Default is not null || parameter.Modifiers.Any(SyntaxKind.ThisKeyword);

    // The author says that the member is another type's, which a different part of this one may name.
    private static bool InheritsDocumentation(SyntaxNode owner, SourceFile file) =>
        owner is MethodDeclarationSyntax method
        && method.Modifiers.Any(SyntaxKind.PublicKeyword)
        && !method.Modifiers.Any(SyntaxKind.StaticKeyword)
        && method.Parent is TypeDeclarationSyntax type
        && type.Modifiers.Any(SyntaxKind.PartialKeyword)
        && file.Comments.HeaderOf(method, method.Identifier.Span)
            .Exists(comment => file.Text.ToString(comment).Contains("<inheritdoc"));

    // A framework or the compiler fills these in, and no caller has to line them up.
    private static bool IsSupplied(ParameterSyntax parameter, bool isOfConstructor)
    {
        var isMarked = parameter
            .AttributeLists.SelectMany(list => list.Attributes)
            .Select(attribute => attribute.Name.LastName())
            .Any(name =>
                name.StartsWith("From", StringComparison.Ordinal)
                || name.StartsWith("Caller", StringComparison.Ordinal)
                || name is "Inject" or "Service"
            );
        var type = (parameter.Type is NullableTypeSyntax nullable ? nullable.ElementType : parameter.Type)?.LastName()
            ?? "";
        return isMarked || (isOfConstructor && IsService(type));
    }

    private static bool IsService(string type) =>
        (NodeExtensions.IsInterfaceName(type) && !Collections.Any(type.Contains))
        || ServiceEndings.Any(ending => type.EndsWith(ending, StringComparison.Ordinal));

    // What a constructor only hands on to its base is that one's list.
    private static HashSet<string> ForwardedBy(SyntaxNode owner)
    {
        var arguments = owner switch
        {
            ConstructorDeclarationSyntax constructor => constructor.Initializer?.ArgumentList,
            TypeDeclarationSyntax type => (
                type.BaseList?.Types.FirstOrDefault() as PrimaryConstructorBaseTypeSyntax
            )?.ArgumentList,
            _ => null,
        };
        return
        [
            .. (arguments?.Arguments ?? default)
                .Select(argument => argument.Expression)
                .OfType<IdentifierNameSyntax>()
                .Select(name => name.Identifier.ValueText),
        ];
    }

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
