namespace StyleReliability.CodeFixes.Extraction.Analysis;

/// <summary>Tells the uses of a variable that change it, or that let something else change it.</summary>
internal static class Mutation
{
    // Older frameworks do not mark these as readonly.
    private static readonly string[] ImmutableStructs =
    [
        "DateTime",
        "DateTimeOffset",
        "TimeSpan",
        "Guid",
        "CancellationToken",
        "KeyValuePair",
        "Nullable",
    ];

    public static bool IsAssigned(ExpressionSyntax use)
    {
        // A target may stand in parentheses, or in a tuple that is deconstructed.
        while (use.Parent is ParenthesizedExpressionSyntax or ArgumentSyntax { Parent: TupleExpressionSyntax })
            use = use.Parent as ExpressionSyntax ?? (ExpressionSyntax)use.Parent.Parent!;
        return use.IsWritten() || use.Parent is ArgumentSyntax { RefKindKeyword.Text: "ref" };
    }

    /// <summary>Whether it may change a struct in place, by assigning a part of it or calling a member that is not readonly.</summary>
    public static bool ChangesStruct(ExpressionSyntax use, SemanticModel model)
    {
        while (model.GetTypeInfo(use).Type is { IsReferenceType: false } type)
        {
            if (AccessOn(use) is not { } access)
                return !IsImmutable(type) && !IsOnlyCopied(use);

            var member = model.GetSymbolInfo(access).Symbol;
            if (member is not IFieldSymbol)
                return MayChange(type, member, isAssigned: IsAssigned(access));
            if (IsAssigned(access))
                return true;
            use = access;
        }

        return false;
    }

    /// <summary>Whether it makes a reference or a pointer that may outlast the expression.</summary>
    public static bool MakesAlias(ExpressionSyntax use, SemanticModel model)
    {
        while (model.GetTypeInfo(use).Type is { IsReferenceType: false } && AccessOn(use) is { } part)
            use = part;
        return use.Parent switch
        {
            RefExpressionSyntax or MakeRefExpressionSyntax => true,
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "&" } => true,
            ArgumentSyntax { RefKindKeyword.RawKind: not 0, Parent.Parent: { } call } => KeepsReference(call, model),
            _ => false,
        };
    }

    // Elsewhere the compiler may call a member on it, as for a "foreach", a pattern or a deconstruction.
    private static bool IsOnlyCopied(ExpressionSyntax use) =>
        use.ParentOutsideParentheses() switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left
                is not (TupleExpressionSyntax or DeclarationExpressionSyntax),
            ArgumentSyntax or EqualsValueClauseSyntax or InitializerExpressionSyntax or InterpolationSyntax => true,
            ReturnStatementSyntax or YieldStatementSyntax or LambdaExpressionSyntax => true,
            BinaryExpressionSyntax
            or PrefixUnaryExpressionSyntax
            or CastExpressionSyntax
            or ConditionalExpressionSyntax => true,
            _ => false,
        };

    private static bool KeepsReference(SyntaxNode call, SemanticModel model) =>
        model.GetTypeInfo(call).Type is { IsRefLikeType: true } or IPointerTypeSymbol
        || model.GetSymbolInfo(call).Symbol is IMethodSymbol { RefKind: not RefKind.None };

    private static ExpressionSyntax? AccessOn(ExpressionSyntax use) =>
        use.Parent switch
        {
            ParenthesizedExpressionSyntax parenthesized => AccessOn(parenthesized),
            MemberAccessExpressionSyntax access when access.Expression == use => access,
            ElementAccessExpressionSyntax element when element.Expression == use => element,
            ConditionalAccessExpressionSyntax { WhenNotNull: { } } guarded when guarded.Expression == use => guarded,
            _ => null,
        };

    private static bool MayChange(ITypeSymbol type, ISymbol? member, bool isAssigned)
    {
        if (member is IMethodSymbol { ReducedFrom: { } extension })
            return extension.Parameters[0].RefKind == RefKind.Ref;
        if (IsImmutable(type))
            return false;

        var called = member is IPropertySymbol property
            ? (isAssigned ? property.SetMethod ?? property.GetMethod : property.GetMethod)
            : member;
        return called is not IMethodSymbol { IsReadOnly: true };
    }

    private static bool IsImmutable(ITypeSymbol type) =>
        type.IsReadOnly
        || type.TypeKind is TypeKind.Enum or TypeKind.Pointer
        || type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_UIntPtr
        || (type.DeclaringSyntaxReferences.IsEmpty && ImmutableStructs.Contains(type.Name));
}
