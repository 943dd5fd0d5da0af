namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class MeaninglessName()
    : Rule("SR3004", "Long-lived name says nothing", Category.Readability, Severity.Suggestion, 0.25m)
{
    private static readonly Limit MaxLines = new("stylerel.max_short_name_lines", Modern: 15, Relaxed: 30, Strict: 10);

    public override IEnumerable<Limit> Limits => [MaxLines];

    public override bool IsStrictOnly => true;

    public static bool SaysNothing(Variable variable)
    {
        var stem = variable.Name;
        var length = stem.Length;
        while (length > 0 && char.IsDigit(stem[length - 1]))
            length--;
        if (length < stem.Length)
            stem = stem.Substring(0, length);
        if (stem is "tmp" or "temp" or "foo" or "bar" or "baz" or "var")
            return true;
        if (stem.Length != 1 || stem[0] is < 'A' or > 'z' or '_' || stem is "x" or "y" or "z" or "X" or "Y" or "Z")
            return false;
        return !IsConventional(variable, stem);
    }

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxLines];
        foreach (var variable in file.Variables.All)
        {
            if (
                variable.Kind is VariableKind.Field or VariableKind.Property
                || !SaysNothing(variable)
                || variable.Scope.IsDictated()
                || IsInitialOfType(variable)
                || IsUsual(variable)
            )
                continue;
            if (file.Variables.UsesOf(variable).LastOrDefault() is not { } last)
                continue;
            var lines = file.Layout.LineOf(last.SpanStart) - file.Layout.LineOf(variable.Identifier.SpanStart) + 1;
            if (lines <= limit || TestCode.IsInFixture(variable.Node))
                continue;
            report.Add(
                variable.Identifier.Span,
                $"'{variable.Name}' says nothing and is live for {lines} lines, over the limit of {limit}; "
                    + "name it for what it holds"
            );
        }
    }

    // A character, a colour's channels, a width and a height, the one string or object that a method is about, and the
    // numbered terms of a formula.
    private static bool IsUsual(Variable variable) =>
        variable.Name switch
        {
            "c" => variable.Initializer is InvocationExpressionSyntax call
                && call.Expression.LastName() is var name
                && (name.Contains("Char") || name.Contains("Peek")),
            "o" => variable.Kind == VariableKind.Parameter,
            "a" or "r" or "g" or "b" or "w" or "h" => variable.TypeKeyword
                is SyntaxKind.IntKeyword
                    or SyntaxKind.ByteKeyword
                    or SyntaxKind.FloatKeyword
                    or SyntaxKind.DoubleKeyword,
            "s" => variable is { Kind: VariableKind.Parameter, TypeKeyword: SyntaxKind.StringKeyword },
            var other => other.Length > 1 && char.IsDigit(other[1]),
        };

    // "g" for a Graphics, or "e" for an IOException: the type says what it is.
    private static bool IsInitialOfType(Variable variable)
    {
        var type = variable.Initializer switch
        {
            _ when variable.Type is not IdentifierNameSyntax { IsVar: true } => variable.Type,
            ObjectCreationExpressionSyntax creation => creation.Type,
            CastExpressionSyntax cast => cast.Type,
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax factory } => factory.Expression,
            MemberAccessExpressionSyntax property => property,
            _ => null,
        };
        var name = (type is NullableTypeSyntax nullable ? nullable.ElementType : type)?.LastName() ?? "";
        var made =
            variable.Initializer is InvocationExpressionSyntax call
            && call.Expression.LastName().StartsWith("Create", StringComparison.Ordinal)
                ? call.Expression.LastName().Substring("Create".Length)
                : "";
        return variable.Name.Length == 1
            && name.Length > 1
            && (name + made).Contains(char.ToUpperInvariant(variable.Name[0]));
    }

    // Counters, the "e" of an event handler, the "c" of a character, and the two sides of a comparison.
    private static bool IsConventional(Variable variable, string stem) =>
        stem is "i" or "j" or "k"
        || variable.Scope is ForStatementSyntax
        || (stem == "e" && variable.Type?.ToString().Contains("EventArgs") == true)
        || (
            stem == "c"
            && (variable.TypeKeyword == SyntaxKind.CharKeyword || variable.Initializer is ElementAccessExpressionSyntax)
        )
        || (stem is "a" or "b" && variable.Kind == VariableKind.Parameter && IsComparison(variable.Scope));

    private static bool IsComparison(SyntaxNode? owner) =>
        owner is OperatorDeclarationSyntax
        || (
            owner is MethodDeclarationSyntax { Identifier.Text: var name }
            && (name.Contains("Compare") || name.Contains("Equal") || name.Contains("Identical"))
        );
}
