namespace StyleReliability.Metrics.Syntax;

/// <summary>A declaration's dotted name as a documentation id spells it, without type parameters.</summary>
/// <param name="Name">
/// Such as <c>Shop.Basket.#ctor</c>. An accessor follows its property: <c>Shop.Basket.Total.get</c>.
/// </param>
/// <param name="Parameters">
/// The last word of each parameter's type, which tells overloads apart; <see langword="null"/> for what has no list.
/// </param>
internal sealed record SymbolPath(string Name, string? Parameters)
{
    public static readonly SymbolPath None = new("", null);

    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["bool"] = "Boolean",
        ["byte"] = "Byte",
        ["sbyte"] = "SByte",
        ["char"] = "Char",
        ["decimal"] = "Decimal",
        ["double"] = "Double",
        ["float"] = "Single",
        ["int"] = "Int32",
        ["uint"] = "UInt32",
        ["long"] = "Int64",
        ["ulong"] = "UInt64",
        ["short"] = "Int16",
        ["ushort"] = "UInt16",
        ["object"] = "Object",
        ["string"] = "String",
    };

    public static SymbolPath FromNode(SyntaxNode? node)
    {
        var parts = new List<string>();
        string? parameters = null;
        for (; node is not null; node = node.Parent)
        {
            if (PartOf(node) is { } part)
                parts.Add(part);
            if (node is BaseMethodDeclarationSyntax method)
                parameters = string.Join(",", method.ParameterList.Parameters.Select(item => Word(item.Type)));
        }

        parts.Reverse();
        return new(string.Join(".", parts), parameters);
    }

    /// <summary>
    /// Whether two parameter lists can be the same one. <c>*</c> stands for a type that syntax alone cannot name.
    /// </summary>
    public static bool Agree(string? left, string? right)
    {
        if (left is null || right is null)
            return true;
        var ours = left.Split(',');
        var theirs = right.Split(',');
        return ours.Length == theirs.Length
            && ours.Zip(theirs, (one, other) => one == other || one == "*" || other == "*").All(same => same);
    }

    private static string Word(TypeSyntax? type) =>
        type switch
        {
            PredefinedTypeSyntax known when Keywords.TryGetValue(known.Keyword.Text, out var name) => name,
            NameSyntax name => name.LastName(),
            _ => "*",
        };

    private static string? PartOf(SyntaxNode node) =>
        node switch
        {
            BaseNamespaceDeclarationSyntax space => space.Name.ToString(),
            BaseTypeDeclarationSyntax { Identifier.ValueText.Length: > 0 } type => type.Identifier.ValueText,
            ConstructorDeclarationSyntax constructor => constructor.Modifiers.Any(SyntaxKind.StaticKeyword)
                ? "#cctor"
                : "#ctor",
            DestructorDeclarationSyntax => "Finalize",
            MethodDeclarationSyntax method => method.Identifier.ValueText,
            BaseMethodDeclarationSyntax => "op",
            PropertyDeclarationSyntax property => property.Identifier.ValueText,
            EventDeclarationSyntax raised => raised.Identifier.ValueText,
            IndexerDeclarationSyntax => "Item",
            AccessorDeclarationSyntax accessor => accessor.Keyword.Text,
            VariableDeclaratorSyntax { Parent.Parent: BaseFieldDeclarationSyntax } field => field.Identifier.ValueText,
            _ => null,
        };
}
