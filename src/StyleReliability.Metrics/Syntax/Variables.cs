namespace StyleReliability.Metrics.Syntax;

/// <summary>The names that a file declares, and their uses, resolved by scope without a compilation.</summary>
internal sealed class Variables
{
    private readonly Dictionary<SyntaxNode, Dictionary<string, Variable>> resolved = [];
    private readonly Dictionary<SyntaxNode, List<Variable>> byScope = [];
    private readonly SourceFile file;

    public Variables(SourceFile file)
    {
        this.file = file;
        foreach (var node in file.Nodes(WatchedKinds.Declarations))
        {
            if (Variable.Declared(node) is not { Scope: { } scope } variable)
                continue;
            All.Add(variable);
            if (!byScope.TryGetValue(scope, out var declared))
                byScope[scope] = declared = [];
            declared.Add(variable);
        }
    }

    public List<Variable> All { get; } = [];

    /// <summary>What a bare name or <c>this.name</c> stands for, if this file declares it.</summary>
    public Variable? Resolve(ExpressionSyntax expression)
    {
        var membersOnly = expression is MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax };
        if (!membersOnly && expression is not IdentifierNameSyntax)
            return null;
        var name = expression.LastName();
        for (var scope = expression.Parent; scope is not null; scope = scope.Parent)
        {
            if ((!membersOnly || scope is TypeDeclarationSyntax) && Find(scope, name) is { } variable)
                return variable;
        }

        return null;
    }

    /// <summary>The bare uses of the name within the variable's scope, in source order.</summary>
    public List<SyntaxNode> UsesOf(Variable variable) => UsesOf(variable, file);

    /// <summary>The same, without looking at the file's other variables.</summary>
    public static List<SyntaxNode> UsesOf(Variable variable, SourceFile file)
    {
        var uses = file
            .Tokens.UsesOf(variable.Identifier.Text)
            .Within(variable.Scope!.FullSpan, use => use.FullSpan.Start);
        uses.RemoveAll(use => !IsBare(use));
        return uses;
    }

    public List<SyntaxNode> NamesIn(string text, TextSpan span) =>
        file.Tokens.UsesOf(text).Within(span, use => use.FullSpan.Start);

    private static bool IsBare(SyntaxNode name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name != name,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } assignment => assignment.Left != name,
            var parent => parent
                is not (MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax or QualifiedNameSyntax),
        };

    private Variable? Find(SyntaxNode scope, string name)
    {
        if (
            scope is ExpressionSyntax and not AnonymousFunctionExpressionSyntax
            || !byScope.TryGetValue(scope, out var declared)
        )
            return null;
        if (!resolved.TryGetValue(scope, out var names))
        {
            resolved[scope] = names = [];
            foreach (var variable in declared)
                names[variable.Name] = variable;
        }

        return names.TryGetValue(name, out var found) ? found : null;
    }
}
