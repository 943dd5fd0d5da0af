using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction.Writing;

/// <summary>The type parameters of the enclosing methods that a new method needs too.</summary>
internal sealed class TypeParameters
{
    private readonly List<ITypeParameterSymbol> needed;
    private readonly bool areInferred;

    public TypeParameters(ExtractableRun run)
    {
        var inScope = new List<ITypeParameterSymbol>();
        for (ISymbol? outer = run.Bound.FunctionSymbol; outer is IMethodSymbol method; outer = method.ContainingSymbol)
            inScope.InsertRange(0, method.TypeParameters);

        var spelled = run.Bound.Nodes.OfType<IdentifierNameSyntax>().Select(name => name.Identifier.ValueText);
        var types = run.Crossings.Select(crossing => crossing.Variable.Type).ToList();
        if (run is { Exit: ExitKind.Returns or ExitKind.ConditionalValue, ReturnedType: { } returned })
            types.Add(returned);

        var names = new HashSet<string>(types.SelectMany(NamesIn).Concat(spelled));

        // The constraints of one may name others.
        for (var round = 0; round < inScope.Count; round++)
            names.UnionWith([
                .. inScope
                    .Where(one => names.Contains(one.Name))
                    .SelectMany(one => one.ConstraintTypes)
                    .SelectMany(NamesIn),
            ]);

        needed = inScope.FindAll(one => names.Contains(one.Name));
        var ofArguments = run.Parameters.SelectMany(crossing => NamesIn(crossing.Variable.Type));
        areInferred = !needed.Select(one => one.Name).Except(ofArguments).Any();
    }

    /// <summary>Such as "&lt;T&gt;"; empty for none.</summary>
    public string List => needed.Count == 0 ? "" : $"<{string.Join(", ", needed.Select(one => one.Name))}>";

    public string Arguments => areInferred ? "" : List;

    /// <summary>An override inherits its constraints, so they are taken from the symbols and not from the text.</summary>
    public IEnumerable<string> Clauses(TypeWriter types) =>
        from parameter in needed
        let constraints = ConstraintsOf(parameter, types).ToList()
        where constraints.Count > 0
        select $"where {parameter.Name} : {string.Join(", ", constraints)}";

    private static IEnumerable<string> ConstraintsOf(ITypeParameterSymbol parameter, TypeWriter types)
    {
        if (parameter.HasReferenceTypeConstraint)
            yield return parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.Annotated
                ? "class?"
                : "class";
        else if (parameter.HasValueTypeConstraint)
            yield return parameter.HasUnmanagedTypeConstraint ? "unmanaged" : "struct";
        else if (parameter.HasNotNullConstraint)
            yield return "notnull";

        foreach (var type in parameter.ConstraintTypes)
            yield return types.Write(type);
        if (parameter.HasConstructorConstraint)
            yield return "new()";
    }

    private static IEnumerable<string> NamesIn(ITypeSymbol? type) =>
        type switch
        {
            ITypeParameterSymbol => [type.Name],
            INamedTypeSymbol named => [.. named.TypeArguments.SelectMany(NamesIn), .. NamesIn(named.ContainingType)],
            IArrayTypeSymbol array => NamesIn(array.ElementType),
            IPointerTypeSymbol pointer => NamesIn(pointer.PointedAtType),
            _ => [],
        };
}
