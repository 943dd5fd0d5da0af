using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Operations;

namespace StyleReliability.Metrics.Design;

/// <summary>Binds each body of one declaration once, and notes the types and the members that it uses.</summary>
internal sealed class PartBinder
{
    private readonly SemanticModel model;
    private readonly TypePart part;
    private readonly CancellationToken cancellation;
    private readonly bool hasUnknownMembers;
    private HashSet<ISymbol> touched = new(SymbolEqualityComparer.Default);
    private int size;

    private PartBinder(SemanticModel model, TypePart part, CancellationToken cancellation)
    {
        this.model = model;
        this.part = part;
        this.cancellation = cancellation;
        hasUnknownMembers = Inheritance.BasesOf(part.Symbol).Any(parent => parent.TypeKind == TypeKind.Error);
    }

    /// <param name="measure">That of the declaration's file.</param>
    public static TypePart? Bind(
        SyntaxNode declaration,
        SemanticModel model,
        FileMeasure measure,
        CancellationToken cancellation = default
    )
    {
        var declared = model.GetDeclaredSymbol(declaration, cancellation);
        if ((declared as INamedTypeSymbol ?? declared?.ContainingType) is not { } symbol)
            return null;

        var part = new TypePart(symbol, declaration);
        var name = part.NameSpan;
        part.Statements =
            declaration is CompilationUnitSyntax
                ? measure.Procedures.Where(procedure => procedure.Type < 0).Sum(procedure => procedure.Statements)
                : measure.Types.FirstOrDefault(type => type.NameSpan == name)?.Statements ?? 0;
        new PartBinder(model, part, cancellation).Run();
        return part;
    }

    private static bool IsBody(SyntaxNode node) =>
        node
            is BlockSyntax
                or ArrowExpressionClauseSyntax
                or EqualsValueClauseSyntax
                or ConstructorInitializerSyntax
                or PrimaryConstructorBaseTypeSyntax
                or AttributeSyntax;

    private void Run()
    {
        if (part.Node is CompilationUnitSyntax)
        {
            ReadBody(part.Node);
            return;
        }

        foreach (var member in part.Members)
        {
            touched = new(SymbolEqualityComparer.Default);
            size = 0;
            ReadDeclaration(member);
            if (HasCode(member) && model.GetDeclaredSymbol(member, cancellation) is { IsStatic: false } symbol)
                part.Links.Add(new((symbol as IMethodSymbol)?.PartialDefinitionPart ?? symbol, size, touched));
        }
    }

    private static bool HasCode(SyntaxNode member) =>
        member switch
        {
            MethodDeclarationSyntax method => method.Body is not null || method.ExpressionBody is not null,
            BasePropertyDeclarationSyntax property => property.AccessorList?.Accessors.Any(one =>
                one.Body is not null || one.ExpressionBody is not null
            ) ?? true,
            _ => false,
        };

    private void ReadDeclaration(SyntaxNode member)
    {
        foreach (var node in member.DescendantNodesAndSelf(inner => inner is not TypeSyntax && !IsBody(inner)))
        {
            if (node is PrimaryConstructorBaseTypeSyntax parent)
                ReadType(parent.Type);

            if (IsBody(node))
                ReadBody(node);
            else if (
                node is TypeSyntax type and not PredefinedTypeSyntax
                && node.Parent is not TypeParameterConstraintClauseSyntax
            )
                ReadType(type);
        }
    }

    private void ReadType(TypeSyntax type) => part.Uses.Add(model.GetTypeInfo(type, cancellation).Type, type.SpanStart);

    private void ReadBody(SyntaxNode body)
    {
        foreach (var operation in model.GetOperation(body, cancellation).DescendantsAndSelf())
        {
            size++;
            var position = operation.Syntax.SpanStart;
            part.Uses.Add(operation.Type, position);
            part.Uses.Add(NamedBy(operation), position);
            if (operation is IInvocationOperation call)
                ReadMember(call.TargetMethod, position);
            else if (operation is IMemberReferenceOperation reference)
                ReadMember(reference.Member, position);
            else if (operation is IParameterReferenceOperation { Parameter: var parameter })
                ReadParameter(parameter);
            else if (operation is IInvalidOperation)
                ReadUnbound(operation.Syntax);

            if (
                operation
                is { IsImplicit: false, Syntax: InvocationExpressionSyntax written }
                    and (IInvocationOperation or IInvalidOperation)
            )
                Count(written);
        }
    }

    // The types that an operation names without having them as its own.
    private static ITypeSymbol? NamedBy(IOperation operation) =>
        operation switch
        {
            IVariableDeclaratorOperation variable => variable.Symbol.Type,
            ITypeOfOperation typeOf => typeOf.TypeOperand,
            IIsTypeOperation test => test.TypeOperand,
            IPatternOperation pattern => pattern.NarrowedType,
            ICatchClauseOperation handler => handler.ExceptionType,
            ILocalFunctionOperation function => function.Symbol.ReturnType,
            _ => null,
        };

    private void ReadMember(ISymbol member, int position)
    {
        part.Uses.Add(member.ContainingType, position);
        foreach (var argument in (member as IMethodSymbol)?.TypeArguments ?? ImmutableArray<ITypeSymbol>.Empty)
            part.Uses.Add(argument, position);

        if (!member.IsStatic && IsOwn(member.ContainingType))
            touched.Add(member.OriginalDefinition);
    }

    // The parameter of a primary constructor is a field.
    private void ReadParameter(IParameterSymbol parameter)
    {
        if (parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor })
            touched.Add(parameter);
    }

    // A call with an argument of an unknown type still has its candidates, and "Unknown.Member" names a type.
    private void ReadUnbound(SyntaxNode node)
    {
        if (
            node is InvocationExpressionSyntax
            && model.GetSymbolInfo(node, cancellation).CandidateSymbols.FirstOrDefault() is { } candidate
        )
            ReadMember(candidate, node.SpanStart);

        if (node is InvocationExpressionSyntax call)
            ReadTypeArguments(call);

        var isReceiver = node.Parent is MemberAccessExpressionSyntax access && access.Expression == node;
        if (
            isReceiver
            && !hasUnknownMembers
            && node is SimpleNameSyntax { Identifier.ValueText: { Length: > 0 } name }
            && char.IsUpper(name[0])
        )
            part.Uses.Unresolved.Add(name);
    }

    private void ReadTypeArguments(InvocationExpressionSyntax call)
    {
        var callee = call.Expression switch
        {
            MemberAccessExpressionSyntax access => access.Name,
            MemberBindingExpressionSyntax binding => binding.Name,
            var other => other,
        };
        foreach (var argument in (callee as GenericNameSyntax)?.TypeArgumentList.Arguments ?? default)
            part.UnboundTypeArguments.Add(model.GetTypeInfo(argument, cancellation).Type, argument.SpanStart);
    }

    private void Count(InvocationExpressionSyntax call)
    {
        part.Calls++;
        if (TypeRoles.IsRegistration(call))
            part.Registrations++;
    }

    private bool IsOwn(INamedTypeSymbol? type) =>
        type is not null
        && Inheritance
            .BasesOf(part.Symbol)
            .Prepend(part.Symbol)
            .Any(own => SymbolEqualityComparer.Default.Equals(own.OriginalDefinition, type.OriginalDefinition));
}
