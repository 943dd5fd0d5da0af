using Microsoft.CodeAnalysis.Operations;

namespace StyleReliability.CodeFixes.Extraction.Analysis;

/// <summary>Finds what would still compile in another method, and do something else there.</summary>
internal static class Hazards
{
    private static readonly string[] ReadersOfStack = ["GetCurrentMethod", "StackTrace", "StackFrame"];

    // An async method's changes to these end when it returns.
    private static readonly string[] AmbientState =
    [
        "CurrentCulture",
        "CurrentUICulture",
        "CurrentPrincipal",
        "Current",
    ];

    public static bool ExistIn(BoundRun run) =>
        run.Ancestors.Any(ChangesMeaning)
        || run.Nodes.Exists(node => DependsOnMethod(node, run.Model))
        || (IsInitializing(run) && run.Nodes.Exists(node => ChangesReadOnlyStruct(node, run.Model)))
        || (run.Awaits && run.Nodes.Exists(node => SetsAmbientState(node, run.Model)))
        || FollowsCheckOfPlatform(run);

    private static bool ChangesMeaning(SyntaxNode outer) =>
        outer is CheckedStatementSyntax or CheckedExpressionSyntax or UnsafeStatementSyntax or FixedStatementSyntax;

    private static bool DependsOnMethod(SyntaxNode node, SemanticModel model) =>
        node switch
        {
            // What it allocates ends with the method, and a pointer to it may have been stored.
            StackAllocArrayCreationExpressionSyntax => model.GetTypeInfo(node).Type is IPointerTypeSymbol,
            AssignmentExpressionSyntax { Right: RefExpressionSyntax } => true,
            IdentifierNameSyntax name => ReadersOfStack.Contains(name.Identifier.ValueText)
                && !IsOfException(name, model),
            InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or ElementAccessExpressionSyntax =>
                TakesCallersName(model.GetOperation(node)),
            _ => false,
        };

    private static bool IsOfException(IdentifierNameSyntax name, SemanticModel model) =>
        model.GetSymbolInfo(name).Symbol?.ContainingType?.Name == nameof(Exception);

    private static bool TakesCallersName(IOperation? call) =>
        call?.ChildOperations.OfType<IArgumentOperation>()
            .Any(argument =>
                argument.ArgumentKind == ArgumentKind.DefaultValue
                && argument
                    .Parameter!.GetAttributes()
                    .Any(one => one.AttributeClass?.Name == "CallerMemberNameAttribute")
            ) == true;

    private static bool IsInitializing(BoundRun run) =>
        run.Function is ConstructorDeclarationSyntax || run.Function.IsKind(SyntaxKind.InitAccessorDeclaration);

    // Outside a constructor, the change would go to a copy.
    private static bool ChangesReadOnlyStruct(SyntaxNode node, SemanticModel model) =>
        node is IdentifierNameSyntax or MemberAccessExpressionSyntax
        && model.GetSymbolInfo(node).Symbol is IFieldSymbol { IsReadOnly: true }
        && Mutation.ChangesStruct((ExpressionSyntax)node, model);

    private static bool SetsAmbientState(SyntaxNode node, SemanticModel model) =>
        node is AssignmentExpressionSyntax or PostfixUnaryExpressionSyntax or PrefixUnaryExpressionSyntax
        && node.ChildNodes().First() is ExpressionSyntax target
        && target.IsWritten()
        && model.GetSymbolInfo(target).Symbol is IPropertySymbol property
        && (property.ContainingType.Name == "AsyncLocal" || AmbientState.Contains(property.Name));

    // The platform analyzer would lose sight of the check, and warn.
    private static bool FollowsCheckOfPlatform(BoundRun run) =>
        run
            .Member.Node.DescendantTokens(TextSpan.FromBounds(run.Member.Node.SpanStart, run.Run.Span.Start))
            .Any(token =>
                token.SpanStart < run.Run.Span.Start && token.ValueText is "OperatingSystem" or "IsOSPlatform"
            );
}
