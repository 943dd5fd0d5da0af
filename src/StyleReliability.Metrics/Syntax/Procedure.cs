namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// A piece of code that is measured on its own: a member with a body, a local function, top-level statements or an
/// initializer with a lambda.
/// </summary>
internal sealed class Procedure : Scope
{
    public const string MarkupName = "Markup";

    // A field and not a property, so that the walk can add to its parts in place.
    public ProcedureCounts Counts;

    private Procedure(SyntaxNode node, string name, SyntaxToken token, TypeScope? type, Procedure? outer)
        : base(node, FullName(name, type, outer), token.Span, outer)
    {
        Type = type;
        OwnName = name;
    }

    public TypeScope? Type { get; }

    public string OwnName { get; }

    public int Cyclomatic { get; set; } = 1;

    public int Cognitive { get; set; }

    /// <summary>How deep its conditions and loops nest.</summary>
    public int Nesting { get; set; }

    /// <summary>In characters of code, as <see cref="LineWidth"/> counts them.</summary>
    public Peak WidestLine { get; set; }

    /// <summary>How deep parentheses and square brackets nest within one statement.</summary>
    public Peak DeepestParentheses { get; set; }

    public bool IsRecursive { get; set; }

    public bool HoldsLambda { get; set; }

    /// <summary>The last node: the declaration itself, except for top-level statements.</summary>
    public SyntaxNode? LastNode { get; set; }

    /// <summary>Whether it is in a Razor file, whose class is named with an <c>@</c>.</summary>
    public bool IsInView =>
        Type?.Node.AncestorsAndSelf()
            .OfType<ClassDeclarationSyntax>()
            .LastOrDefault()
            ?.Identifier.IsVerbatimIdentifier() == true;

    /// <summary>Whether it stands for the code blocks of a Razor file.</summary>
    public bool IsMarkup => OwnName == MarkupName && IsInView;

    public bool IsInitializer => Node is EqualsValueClauseSyntax or PrimaryConstructorBaseTypeSyntax;

    /// <summary>
    /// The parameters of a method or local function, which are the kinds that can call themselves by name.
    /// </summary>
    public ParameterListSyntax? Parameters =>
        (Node as MethodDeclarationSyntax)?.ParameterList ?? (Node as LocalFunctionStatementSyntax)?.ParameterList;

    /// <summary>The member that a reader sees: the property for an accessor, the field for an initializer.</summary>
    public SyntaxNode Member =>
        Node is LocalFunctionStatementSyntax ? Node : Node.FirstAncestorOrSelf<MemberDeclarationSyntax>() ?? Node;

    /// <summary>
    /// The code from the end of the name on, which is what stays the same when the procedure is renamed.
    /// </summary>
    public TextSpan Body => TextSpan.FromBounds(NameSpan.End, Math.Max(NameSpan.End, (LastNode ?? Node).Span.End));

    /// <summary>
    /// The procedure that the node starts, if any. An initializer is one only if a lambda turns up in it.
    /// </summary>
    public static Procedure? Start(SyntaxNode node, TypeScope? type, Procedure? outer) =>
        NameOf(node) is var (name, token) ? new(node, name, token, type, outer) : null;

    // A local function of top-level statements has no owner to be named after.
    private static string FullName(string name, TypeScope? type, Procedure? outer)
    {
        if (outer?.Node is GlobalStatementSyntax)
            return name;
        var owner = (Scope?)outer ?? type;
        return owner is null ? name : $"{owner.Name}.{name}";
    }

    private static (string, SyntaxToken)? NameOf(SyntaxNode node) =>
        node switch
        {
            BaseMethodDeclarationSyntax { Body: null, ExpressionBody: null } => null,
            BaseMethodDeclarationSyntax => NameOfMember(node),
            PropertyDeclarationSyntax { ExpressionBody: not null }
            or IndexerDeclarationSyntax { ExpressionBody: not null } => NameOfMember(node),
            AccessorDeclarationSyntax accessor when accessor.Body is not null || accessor.ExpressionBody is not null =>
                ($"{NameOfMember(accessor.Parent?.Parent).Name}.{accessor.Keyword.Text}", accessor.Keyword),
            LocalFunctionStatementSyntax local when local.Body is not null || local.ExpressionBody is not null => Named(
                local.Identifier
            ),
            EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax property } => Named(property.Identifier),
            EqualsValueClauseSyntax
            {
                Parent: VariableDeclaratorSyntax { Parent.Parent: BaseFieldDeclarationSyntax } field
            } => Named(field.Identifier),
            PrimaryConstructorBaseTypeSyntax => ("base", node.GetFirstToken()),
            GlobalStatementSyntax => ("<top-level>", node.GetFirstToken(includeZeroWidth: true)),
            _ => null,
        };

    private static (string Name, SyntaxToken Token) NameOfMember(SyntaxNode? member) =>
        member switch
        {
            MethodDeclarationSyntax method => Named(method.Identifier),
            ConstructorDeclarationSyntax constructor => Named(constructor.Identifier),
            DestructorDeclarationSyntax destructor => ("~" + destructor.Identifier.ValueText, destructor.Identifier),
            OperatorDeclarationSyntax overload => ("operator " + overload.OperatorToken.Text, overload.OperatorToken),
            ConversionOperatorDeclarationSyntax conversion => (
                $"operator {conversion.Type}",
                conversion.OperatorKeyword
            ),
            PropertyDeclarationSyntax property => Named(property.Identifier),
            EventDeclarationSyntax raised => Named(raised.Identifier),
            IndexerDeclarationSyntax indexer => ("this[]", indexer.ThisKeyword),
            _ => ("", default),
        };

    private static (string, SyntaxToken) Named(SyntaxToken identifier) => (identifier.ValueText, identifier);
}
