namespace StyleReliability.Metrics.Rules.Modularity;

/// <summary>Tells a class that only holds values, and so is a record in all but its keyword.</summary>
internal static class DataCarrier
{
    private static readonly string[] MethodsOfRecord = ["Equals", "GetHashCode", "ToString", "Deconstruct", "Clone"];

    /// <summary>Whether the node is a constructor or a factory method of such a type, or the type itself.</summary>
    public static bool IsCreatedBy(SyntaxNode owner) =>
        owner.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type
        && (owner == type || owner is ConstructorDeclarationSyntax || IsFactory(owner, type))
        && type.Members.Any(IsVisibleData)
        && type.Members.All(member => !HasBehaviour(member, type));

    private static bool IsVisibleData(MemberDeclarationSyntax member) =>
        member is PropertyDeclarationSyntax or FieldDeclarationSyntax
        && member.Modifiers.Any(modifier => modifier.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.InternalKeyword);

    private static bool HasBehaviour(MemberDeclarationSyntax member, TypeDeclarationSyntax type) =>
        member switch
        {
            MethodDeclarationSyntax method => !MethodsOfRecord.Contains(method.Identifier.ValueText)
                && !IsFactory(method, type),
            ConstructorDeclarationSyntax { Body: { } body } => !body.Statements.All(OnlyStoresOrChecks),
            _ => false,
        };

    private static bool IsFactory(SyntaxNode member, TypeDeclarationSyntax type) =>
        member is MethodDeclarationSyntax method
        && method.ReturnType.LastName() == type.Identifier.ValueText
        && method.Body?.Statements.Count is null or 1;

    private static bool OnlyStoresOrChecks(StatementSyntax statement) =>
        statement switch
        {
            ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax } => true,
            ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } => IdentifierWords
                .In(call.Expression)
                .Any(word => word is "throw" or "guard" or "ensure" or "check" or "requires" or "assert"),
            IfStatementSyntax { Else: null } guard => guard.Statement.Single() is ThrowStatementSyntax,
            _ => false,
        };
}
