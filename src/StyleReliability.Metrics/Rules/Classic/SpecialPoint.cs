using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class SpecialPoint()
    : ClassicRule(Category.Readability, 15, "Special point of the input with no comment", 3)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        foreach (var (number, operation) in UnnamedNumber.Find(file))
        {
            if (
                operation is not BinaryExpressionSyntax test
                || test.Kind() < SyntaxKind.EqualsExpression
                || file.Comments.Near(number.SpanStart)
            )
                continue;
            var other = test.Right.FullSpan.Contains(number.Span) ? test.Left : test.Right;
            if (file.Variables.Resolve(other.Bare()) is not { Kind: VariableKind.Parameter } parameter)
                continue;
            report.Add(
                test.Span,
                $"'{parameter.Name}' is treated specially at {number.Token.Text} with no comment; say why"
            );
        }
    }
}
