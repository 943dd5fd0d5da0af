namespace StyleReliability.Metrics.Design;

/// <summary>One declaration of a type, bound. It keeps no semantic model, so that bound bodies can be let go.</summary>
internal sealed class TypePart(INamedTypeSymbol symbol, SyntaxNode node)
{
    public INamedTypeSymbol Symbol => symbol;

    /// <summary>The declaration, or the file for top-level statements.</summary>
    public SyntaxNode Node => node;

    public TextSpan NameSpan =>
        node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.Span,
            DelegateDeclarationSyntax callback => callback.Identifier.Span,
            _ => Members.First().GetFirstToken().Span,
        };

    /// <summary>All that it declares, but for nested types.</summary>
    public IEnumerable<SyntaxNode> Members =>
        node is CompilationUnitSyntax file
            ? file.Members.OfType<GlobalStatementSyntax>()
            : node.ChildNodes().Where(child => child is not (BaseTypeDeclarationSyntax or DelegateDeclarationSyntax));

    public int Statements { get; set; }

    public UsedTypes Uses { get; } = new();

    /// <summary>Those written in calls that cannot be resolved. They add to coupling, and close no cycle.</summary>
    public UsedTypes UnboundTypeArguments { get; } = new();

    public List<MemberLinks> Links { get; } = [];

    public int Calls { get; set; }

    /// <summary>The calls that register a service, a route or a step of a pipeline.</summary>
    public int Registrations { get; set; }

    /// <summary>The types that a file declares, nested ones too.</summary>
    public static IEnumerable<SyntaxNode> DeclarationsIn(SyntaxNode root) =>
        root.DescendantNodesAndSelf(inner =>
                inner is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax
            )
            .Where(IsDeclaration);

    private static bool IsDeclaration(SyntaxNode node) =>
        node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.ValueText.Length > 0,
            CompilationUnitSyntax file => file.Members.Any(SyntaxKind.GlobalStatement),
            _ => node is DelegateDeclarationSyntax,
        };
}

/// <summary>An instance method or property with a body, and the members of its type that it touches.</summary>
/// <param name="Size">Its number of operations.</param>
internal sealed record MemberLinks(ISymbol Member, int Size, HashSet<ISymbol> Touched);
