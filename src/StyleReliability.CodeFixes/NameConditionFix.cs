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
        var name = file.FreshName(NameFor(statement), scope, span.Start, span.ToString());
        var indent = file.Source.Text.ToString(file.Source.Layout.IndentAt(statement.SpanStart));
        yield return new([
            Edit.Insert(statement.SpanStart, file.Lines($"var {name} = {condition};", indent)),
            new(span, name),
        ]);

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

    private static string NameFor(StatementSyntax statement) =>
        (statement as IfStatementSyntax)?.Statement.Single() switch
        {
            ReturnStatementSyntax => "shouldReturn",
            ThrowStatementSyntax => "shouldReject",
            ContinueStatementSyntax => "shouldSkip",
            BreakStatementSyntax => "shouldStop",
            ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call }
                when call.Expression.LastName() is { Length: > 0 } verb => "should" + verb,
            _ => "applies",
        };
}
