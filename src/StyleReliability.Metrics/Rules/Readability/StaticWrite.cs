namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class StaticWrite()
    : Rule("SR3010", "Write to an unexplained static field", Category.Readability, Severity.Suggestion, 1)
{
    /// <summary>The uses of a static field in its own type, by its bare name or through the type's.</summary>
    public static IEnumerable<ExpressionSyntax> UsesOf(Variable field, SourceFile file)
    {
        var owner = (field.Scope as BaseTypeDeclarationSyntax)?.Identifier.ValueText;
        foreach (var name in file.Tokens.UsesOf(field.Identifier.Text).Cast<ExpressionSyntax>())
        {
            if (name.Parent is MemberAccessExpressionSyntax access && access.Name == name)
            {
                if (access.Expression.LastName() == owner)
                    yield return access;
            }
            else if (file.Variables.Resolve(name)?.Node == field.Node)
            {
                yield return name;
            }
        }
    }

    public override void Check(SourceFile file, FindingList report)
    {
        foreach (var field in file.Variables.All.Where(variable => variable.IsMutableStatic))
        {
            var perThread = field.Field!.AttributeLists.Any(list =>
                list.Attributes.Any(attribute => attribute.Is("ThreadStatic"))
            );
            if (perThread || file.Comments.AnyIn(field.Field.FullSpan))
                continue;
            foreach (
                var write in UsesOf(field, file)
                    .Where(use => use.IsWritten() && !IsInitialization(use, file) && !file.Comments.Near(use.SpanStart))
            )
            {
                report.Add(
                    write.Span,
                    $"This writes to the static field '{field.Name}', which every thread shares and no comment "
                        + "explains; pass the state in, or comment the field",
                    1,
                    write.Parent?.Span
                );
            }
        }
    }

    // A setter's write to its own field is the property, which is documented in its own right.
    private static bool IsInitialization(ExpressionSyntax write, SourceFile file) =>
        write.Parent.IsKind(SyntaxKind.CoalesceAssignmentExpression)
        || file.ProcedureAt(write.SpanStart)?.Node.IsKind(SyntaxKind.SetAccessorDeclaration) == true
        || (
            file.ProcedureAt(write.SpanStart)?.Node is ConstructorDeclarationSyntax constructor
            && constructor.Modifiers.Any(SyntaxKind.StaticKeyword)
        );
}
