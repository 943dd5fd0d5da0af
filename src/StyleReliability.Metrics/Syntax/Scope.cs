namespace StyleReliability.Metrics.Syntax;

/// <summary>A type or procedure declaration, while its file is being measured.</summary>
internal abstract class Scope(SyntaxNode node, string name, TextSpan nameSpan, Scope? outer)
{
    public SyntaxNode Node { get; } = node;

    /// <summary>The name with those of the enclosing types, such as <c>Tank.Level.get</c>.</summary>
    public string Name { get; } = name;

    public TextSpan NameSpan { get; } = nameSpan;

    /// <summary>The enclosing scope of the same kind.</summary>
    public Scope? Outer { get; } = outer;

    /// <summary>The declaration with the comments before it.</summary>
    public TextSpan FullSpan { get; set; } = node.FullSpan;

    /// <summary>The position in the file's list of scopes of this kind.</summary>
    public int Index { get; set; }

    public int Statements { get; set; }

    public Halstead Halstead { get; set; }

    public static T? Innermost<T>(List<T> scopes, int position)
        where T : Scope
    {
        var index = scopes.CountBefore(position + 1, scope => scope.FullSpan.Start) - 1;
        Scope? found = index < 0 ? null : scopes[index];
        while (found is not null && !found.FullSpan.Contains(position))
            found = found.Outer;
        return (T?)found;
    }
}

/// <summary>A class, struct, record, interface or enum declaration.</summary>
internal sealed class TypeScope(BaseTypeDeclarationSyntax node, TypeScope? outer)
    : Scope(
        node,
        outer is null ? node.Identifier.ValueText : $"{outer.Name}.{node.Identifier.ValueText}",
        node.Identifier.Span,
        outer
    )
{
    private ILookup<string, MethodDeclarationSyntax>? methods;

    /// <summary>Whether another of its methods has this one's name, and can take as many arguments.</summary>
    public bool HasRivalOf(MethodDeclarationSyntax method)
    {
        methods ??= Node.ChildNodes().OfType<MethodDeclarationSyntax>().ToLookup(one => one.Identifier.ValueText);
        var count = method.ParameterList.Parameters.Count;
        bool Takes(SeparatedSyntaxList<ParameterSyntax> parameters) =>
            parameters.Count(parameter =>
                parameter.Default is null && !parameter.Modifiers.Any(SyntaxKind.ParamsKeyword)
            ) <= count
            && (
                parameters.Count >= count
                || parameters.Any(parameter => parameter.Modifiers.Any(SyntaxKind.ParamsKeyword))
            );
        return methods[method.Identifier.ValueText]
            .Any(other => other != method && Takes(other.ParameterList.Parameters));
    }
}
