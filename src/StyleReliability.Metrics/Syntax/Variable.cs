namespace StyleReliability.Metrics.Syntax;

internal enum VariableKind
{
    Local,
    LoopVariable,
    Parameter,
    Field,
    Property,
}

/// <summary>A declared name, as far as syntax tells.</summary>
/// <param name="Scope">The node within which the name is visible.</param>
internal sealed record Variable(
    VariableKind Kind,
    SyntaxNode Node,
    SyntaxToken Identifier,
    TypeSyntax? Type,
    SyntaxNode? Scope
)
{
    public string Name => Identifier.ValueText;

    public ExpressionSyntax? Initializer => (Node as VariableDeclaratorSyntax)?.Initializer?.Value;

    public FieldDeclarationSyntax? Field => Node.Parent?.Parent as FieldDeclarationSyntax;

    public bool IsMutableStatic =>
        Kind == VariableKind.Field
        && Field is { } declared
        && declared.Modifiers.Any(SyntaxKind.StaticKeyword)
        && !declared.Modifiers.Any(SyntaxKind.ReadOnlyKeyword);

    /// <summary>
    /// The keyword of a built-in type, written out or plain from the literal that a <c>var</c> starts as.
    /// </summary>
    public SyntaxKind TypeKeyword =>
        Type switch
        {
            PredefinedTypeSyntax known => known.Keyword.Kind(),
            NullableTypeSyntax { ElementType: PredefinedTypeSyntax { Keyword.Text: "string" } } =>
                SyntaxKind.StringKeyword,
            IdentifierNameSyntax { IsVar: true } => KeywordOf(Initializer),
            _ => SyntaxKind.None,
        };

    public static Variable? Declared(SyntaxNode node) =>
        node switch
        {
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax declaration } declarator => Declared(
                declarator,
                declaration
            ),
            ParameterSyntax parameter => new(
                VariableKind.Parameter,
                node,
                parameter.Identifier,
                parameter.Type,
                node.Parent is BaseParameterListSyntax list ? list.Parent : node.Parent
            ),
            PropertyDeclarationSyntax property => new(
                VariableKind.Property,
                node,
                property.Identifier,
                property.Type,
                node.Parent
            ),
            ForEachStatementSyntax loop => new(VariableKind.LoopVariable, node, loop.Identifier, loop.Type, node),
            SingleVariableDesignationSyntax designation => new(
                VariableKind.Local,
                node,
                designation.Identifier,
                (node.Parent as DeclarationExpressionSyntax)?.Type ?? (node.Parent as DeclarationPatternSyntax)?.Type,
                node.FirstAncestorOrSelf<SyntaxNode>(IsLocalScope)
            ),
            _ => null,
        };

    private static Variable Declared(VariableDeclaratorSyntax declarator, VariableDeclarationSyntax declaration)
    {
        var (kind, scope) = declaration.Parent switch
        {
            BaseFieldDeclarationSyntax field => (VariableKind.Field, field.Parent),
            ForStatementSyntax loop => (VariableKind.LoopVariable, loop),
            LocalDeclarationStatementSyntax local => (
                VariableKind.Local,
                local.FirstAncestorOrSelf<SyntaxNode>(IsLocalScope)
            ),
            var other => (VariableKind.Local, other),
        };
        return new(kind, declarator, declarator.Identifier, declaration.Type, scope);
    }

    private static bool IsLocalScope(SyntaxNode node) =>
        node.IsLoop()
        || node
            is BlockSyntax
                or SwitchStatementSyntax
                or SwitchExpressionArmSyntax
                or AnonymousFunctionExpressionSyntax
                or CompilationUnitSyntax
                or (MemberDeclarationSyntax and not GlobalStatementSyntax);

    private static SyntaxKind KeywordOf(ExpressionSyntax? value) =>
        value?.Kind() switch
        {
            SyntaxKind.TrueLiteralExpression or SyntaxKind.FalseLiteralExpression or SyntaxKind.LogicalNotExpression =>
                SyntaxKind.BoolKeyword,
            >= SyntaxKind.EqualsExpression and <= SyntaxKind.GreaterThanOrEqualExpression => SyntaxKind.BoolKeyword,
            SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression or SyntaxKind.IsPatternExpression =>
                SyntaxKind.BoolKeyword,
            SyntaxKind.StringLiteralExpression or SyntaxKind.InterpolatedStringExpression => SyntaxKind.StringKeyword,
            SyntaxKind.NumericLiteralExpression => ((LiteralExpressionSyntax)value).Token.Value is int
                ? SyntaxKind.IntKeyword
                : SyntaxKind.DoubleKeyword,
            _ => SyntaxKind.None,
        };
}
