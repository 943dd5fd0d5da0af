namespace StyleReliability.Metrics.Design;

/// <summary>How far a type is from <see cref="object"/>.</summary>
internal static class Inheritance
{
    /// <summary>
    /// As in Microsoft's code metrics: 0 for an interface, and 1 for a struct or a class with no base.
    /// </summary>
    public static int DepthOf(INamedTypeSymbol type) =>
        type.TypeKind switch
        {
            TypeKind.Interface => 0,
            TypeKind.Class => 1 + BasesOf(type).Count(),
            _ => 1,
        };

    /// <summary>The levels that the team chose: those of its assembly or of its outermost namespace.</summary>
    public static int OwnDepthOf(INamedTypeSymbol type) =>
        1
        + BasesOf(type)
            .Count(parent =>
                SymbolEqualityComparer.Default.Equals(parent.ContainingAssembly, type.ContainingAssembly)
                || RootOf(parent) == RootOf(type)
            );

    /// <summary>
    /// Without <see cref="object"/>. The compiler takes an unresolved interface for a base class, and we do not.
    /// </summary>
    public static IEnumerable<INamedTypeSymbol> BasesOf(INamedTypeSymbol type)
    {
        for (
            var parent = type.BaseType;
            parent is { SpecialType: not SpecialType.System_Object };
            parent = parent.BaseType
        )
        {
            if (parent.TypeKind != TypeKind.Error || !NodeExtensions.IsInterfaceName(parent.Name))
                yield return parent;
        }
    }

    private static string? RootOf(INamedTypeSymbol type) => type.ContainingNamespace?.ToDisplayString().Split('.')[0];
}
