using StyleReliability.CodeFixes.Naming;

namespace StyleReliability.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class NameConditionFix() : TextFix("Name the condition", "SR2009")
{
    protected override IEnumerable<Edit> Edits(FixedFile file, TextSpan span)
    {
        if (file.NodeAt(span) is not ExpressionSyntax condition || !file.Model.IsBoolean(condition))
            yield break;
        if (
            StatementThatStartsWith(condition)
            is not { Parent: BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax } statement
        )
            yield break;
        if (statement.DescendantTrivia(TextSpan.FromBounds(statement.SpanStart, span.End)).Any(IsDirectiveInside))
            yield break;
        var scope = statement.Ancestors().LastOrDefault(outer => outer.IsFunctionBody()) ?? file.Source.Root;
        var name = file.FreshName(NamesFor(statement, condition, file.Model), scope, span.Start, span.ToString());
        var indent = file.Source.Text.ToString(file.Source.Layout.IndentAt(statement.SpanStart));
        yield return new([
            Edit.Insert(statement.SpanStart, file.Lines($"var {name} = {condition};", indent)),
            new(span, name),
        ])
        {
            NewName = name,
        };

        bool IsDirectiveInside(SyntaxTrivia trivia) => trivia.IsDirective && trivia.SpanStart > statement.SpanStart;
    }

    // Only a condition that is evaluated once, and before anything else in its statement, can move ahead of it.
    private static StatementSyntax? StatementThatStartsWith(ExpressionSyntax condition) =>
        condition.Parent switch
        {
            IfStatementSyntax branch => branch,
            ConditionalExpressionSyntax { Parent: ReturnStatementSyntax exit } => exit,
            ConditionalExpressionSyntax
            {
                Parent.Parent.Parent: VariableDeclarationSyntax
                {
                    Variables.Count: 1,
                    Parent: LocalDeclarationStatementSyntax local
                }
            }
            and { Parent: EqualsValueClauseSyntax } => local,
            _ => null,
        };

    // After what is done if it holds, or else after what it tests.
    private static List<string> NamesFor(StatementSyntax statement, ExpressionSyntax condition, SemanticModel model)
    {
        var subject = new Subjects(model).OfExpression(condition);
        string?[] names = (statement as IfStatementSyntax)?.Statement.Single() switch
        {
            ReturnStatementSyntax => ["shouldReturn", $"shouldReturnFor{subject}"],
            ThrowStatementSyntax => [$"is{subject}Invalid", "shouldReject"],
            ContinueStatementSyntax => [$"shouldSkip{subject}"],
            BreakStatementSyntax => ["shouldStop", $"shouldStopAt{subject}"],
            var body when ActionOf(body, model) is { } action => [$"should{action}", $"should{action}For{subject}"],
            _ => [subject is null ? "applies" : $"matches{subject}"],
        };
        return [.. names.OfType<string>()];
    }

    private static string? ActionOf(StatementSyntax? body, SemanticModel model) =>
        ((body as BlockSyntax)?.Statements.LastOrDefault() ?? body) is ExpressionStatementSyntax last
            ? last.Expression switch
            {
                InvocationExpressionSyntax call when call.Expression.LastName() is { Length: > 0 } verb => verb,
                AssignmentExpressionSyntax set when new Subjects(model).OfExpression(set.Left) is { } noun => "Set"
                    + noun,
                _ => null,
            }
            : null;
}
