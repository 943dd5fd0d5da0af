namespace StyleReliability.CodeFixes.Extraction.Analysis;

/// <summary>The member that a procedure is or stands in, with what the compiler knows of it.</summary>
internal sealed class BoundMember(MemberDeclarationSyntax node, SemanticModel model)
{
    public MemberDeclarationSyntax Node => node;

    public SemanticModel Model => model;

    public TypeDeclarationSyntax Type => (TypeDeclarationSyntax)node.Parent!;

    public List<LocalVariable> Variables { get; } = LocalVariable.FindAll(node, model);

    /// <summary>With one, any statement may run again.</summary>
    public bool HasGoto { get; } = node.DescendantNodes().Any(inner => inner is GotoStatementSyntax);

    public LanguageVersion Language => ((CSharpParseOptions)node.SyntaxTree.Options).LanguageVersion;

    /// <summary><see langword="null"/> where the position is in no member of a type that can have a private method.</summary>
    public static BoundMember? At(int position, SemanticModel model) =>
        NodeAt(position, model.SyntaxTree.GetRoot())
            is { Parent: TypeDeclarationSyntax { Identifier.ValueText.Length: > 0 } } member
            ? new(member, model)
            : null;

    public static MemberDeclarationSyntax? NodeAt(int position, SyntaxNode root) =>
        root.FindToken(position).Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>();

    public bool Has(SyntaxKind modifier) => node.Modifiers.Any(modifier);
}
