namespace StyleReliability.CodeFixes;

/// <summary>Questions about meaning that fixes must settle before they act.</summary>
internal static class Semantics
{
    public static bool IsBoolean(this SemanticModel model, ExpressionSyntax expression) =>
        model.GetTypeInfo(expression).Type?.SpecialType == SpecialType.System_Boolean;

    /// <summary>Whether reading the expression once gives what reading it twice does, and does nothing else.</summary>
    public static bool IsPlainRead(this SemanticModel model, ExpressionSyntax expression)
    {
        if (expression is ThisExpressionSyntax || model.GetConstantValue(expression).HasValue)
            return true;
        var plain = model.GetSymbolInfo(expression).Symbol switch
        {
            ILocalSymbol or IParameterSymbol or INamespaceOrTypeSymbol or IFieldSymbol { IsVolatile: false } => true,
            IPropertySymbol property => IsStored(property),
            _ => false,
        };
        return plain && (expression is not MemberAccessExpressionSyntax access || model.IsPlainRead(access.Expression));
    }

    /// <summary>Whether a library will read the code as data, and so can tell one spelling from another.</summary>
    public static bool IsInExpressionTree(this SemanticModel model, SyntaxNode node) =>
        node.Ancestors()
            .Any(outer =>
                outer is QueryExpressionSyntax
                || (
                    outer is LambdaExpressionSyntax
                    && model.GetTypeInfo(outer).ConvertedType?.TypeKind != TypeKind.Delegate
                )
            );

    /// <summary>
    /// The opposite of a condition. An ordering is turned round only between integers, since NaN and null fail both
    /// ways.
    /// </summary>
    public static string Negation(this SemanticModel model, ExpressionSyntax condition) =>
        condition switch
        {
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not
                when model.IsBoolean(not.Operand) && !HasComments(not) => not.Operand.Bare().ToString(),
            BinaryExpressionSyntax test when Opposite(model, test) is { } opposite => test.ReplaceToken(
                    test.OperatorToken,
                    SyntaxFactory.ParseToken(opposite).WithTriviaFrom(test.OperatorToken)
                )
                .ToString(),
            IdentifierNameSyntax
            or InvocationExpressionSyntax
            or MemberAccessExpressionSyntax
            or ParenthesizedExpressionSyntax => $"!{condition}",
            _ => $"!({condition})",
        };

    private static bool HasComments(SyntaxNode node) =>
        node.DescendantTrivia(node.Span).Any(trivia => trivia.IsComment());

    private static string? Opposite(SemanticModel model, BinaryExpressionSyntax test)
    {
        var method = model.GetSymbolInfo(test).Symbol as IMethodSymbol;
        var builtIn =
            method?.MethodKind == MethodKind.BuiltinOperator
            || method?.ContainingType?.SpecialType == SpecialType.System_String;
        var integers =
            model.GetTypeInfo(test.Left).ConvertedType?.SpecialType
            is >= SpecialType.System_Char
                and <= SpecialType.System_UInt64;
        return (test.OperatorToken.Text, builtIn, integers) switch
        {
            ("==", true, _) => "!=",
            ("!=", true, _) => "==",
            ("<", true, true) => ">=",
            ("<=", true, true) => ">",
            (">", true, true) => "<=",
            (">=", true, true) => "<",
            _ => null,
        };
    }

    private static bool IsStored(IPropertySymbol property)
    {
        if (property.IsVirtual || property.IsAbstract || property.IsOverride)
            return false;
        if (property.DeclaringSyntaxReferences.IsEmpty)
        {
            return property.ContainingType.Name is "String" or "Array" or "List" or "Span" or "ReadOnlySpan"
                && property.Name is "Length" or "Count"
                && property.ContainingNamespace.ToString() is "System" or "System.Collections.Generic";
        }

        return property.DeclaringSyntaxReferences[0].GetSyntax() switch
        {
            PropertyDeclarationSyntax { AccessorList: { } list } declared => !declared.Modifiers.Any(
                SyntaxKind.PartialKeyword
            ) && list.Accessors.All(accessor => accessor.Body is null && accessor.ExpressionBody is null),
            var other => other is ParameterSyntax,
        };
    }
}
