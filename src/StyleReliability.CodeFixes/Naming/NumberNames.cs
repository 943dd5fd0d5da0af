namespace StyleReliability.CodeFixes.Naming;

/// <summary>Names a number after what it is set against, and the part that it plays there.</summary>
internal static class NumberNames
{
    /// <summary>The best first. The later ones are longer, and tell apart the numbers that the first would confuse.</summary>
    public static List<string> Propose(LiteralExpressionSyntax number, SemanticModel model)
    {
        var subjects = new Subjects(model);
        var operation = number
            .Ancestors()
            .First(outer =>
                outer is not (ParenthesizedExpressionSyntax or CastExpressionSyntax or PrefixUnaryExpressionSyntax)
            );
        var other =
            operation is RelationalPatternSyntax
                ? operation.FirstAncestorOrSelf<IsPatternExpressionSyntax>()?.Expression
                : operation
                    .ChildNodes()
                    .OfType<ExpressionSyntax>()
                    .FirstOrDefault(side => !side.Span.Contains(number.Span));
        var subject = MeasureOf(other, subjects);
        string?[] contexts = [TargetOf(operation, subjects), CaseOf(operation, subjects), MemberOf(operation)];
        string[] nouns =
        [
            .. subject is null ? [] : new[] { subject },
            .. contexts.OfType<string>().Where(context => context != subject).Select(context => context + subject),
            "",
        ];
        var (before, after) = RoleOf(operation, number);
        return [.. nouns.Select(noun => before + noun + after).Distinct()];
    }

    // "Length" alone says too little, and "Name" alone is not what is compared.
    private static string? MeasureOf(ExpressionSyntax? other, Subjects subjects)
    {
        var noun = subjects.OfExpression(other);
        var measure =
            other?.Bare() is MemberAccessExpressionSyntax access && access.LastName() is "Length" or "Count"
                ? access.LastName()
                : "";
        return noun is null && measure.Length == 0 ? null : noun + measure;
    }

    private static string? TargetOf(SyntaxNode operation, Subjects subjects) =>
        operation
            .Ancestors()
            .TakeWhile(outer => outer is not StatementSyntax)
            .Select(outer =>
                outer switch
                {
                    VariableDeclaratorSyntax variable => Subjects.OfName(variable.Identifier.ValueText, () => null),
                    AssignmentExpressionSyntax assignment => subjects.OfExpression(assignment.Left),
                    _ => null,
                }
            )
            .FirstOrDefault(noun => noun is not null);

    private static string? CaseOf(SyntaxNode operation, Subjects subjects) =>
        operation
            .Ancestors()
            .OfType<IfStatementSyntax>()
            .FirstOrDefault(branch => branch.Statement.Span.Contains(operation.Span))
            is { } around
            ? subjects.OfCondition(around.Condition)
            : null;

    private static string? MemberOf(SyntaxNode operation) =>
        operation.FirstAncestorOrSelf<MemberDeclarationSyntax>() switch
        {
            MethodDeclarationSyntax method => Subjects.OfName(method.Identifier.ValueText, () => null),
            PropertyDeclarationSyntax property => Subjects.OfName(property.Identifier.ValueText, () => null),
            _ => null,
        };

    // A value fails "> 14" at its most, and passes "<= 14" there. Either way 14 is a maximum.
    private static (string Before, string After) RoleOf(SyntaxNode operation, SyntaxNode number)
    {
        var sign = operation.ChildTokens().FirstOrDefault();
        var standsLeft = number.SpanStart < sign.SpanStart;
        return sign.Text switch
        {
            "*" or "*=" => ("", "Factor"),
            "/" or "/=" => ("", "Divisor"),
            "%" or "%=" => ("", "Modulus"),
            "+" or "-" or "+=" or "-=" => ("", "Offset"),
            "==" or "!=" => ("Expected", ""),
            ">" or "<=" => (standsLeft ? "Min" : "Max", ""),
            _ when operation.Parent is ForStatementSyntax => ("", "Limit"),
            _ => (standsLeft ? "Max" : "Min", ""),
        };
    }
}
