using System.Globalization;

namespace StyleReliability.Metrics.Rules.Classic;

internal sealed class LabelOrder() : ClassicRule(Category.Structure, 9, "Numbered labels out of order", 1)
{
    public override void Check(SourceFile file, FindingCollector report)
    {
        var previous = new Dictionary<int, decimal>();
        foreach (var label in file.Nodes<LabeledStatementSyntax>(SyntaxKind.LabeledStatement))
        {
            var digits = string.Concat(label.Identifier.ValueText.Reverse().TakeWhile(char.IsDigit).Reverse());
            if (!decimal.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
                continue;
            var procedure = file.ProcedureAt(label.SpanStart)?.Index ?? -1;
            if (previous.TryGetValue(procedure, out var before) && number < before)
            {
                report.Add(
                    label.Identifier.Span,
                    $"The label '{label.Identifier.ValueText}' follows one numbered {before}; "
                        + "number labels in ascending order"
                );
            }

            previous[procedure] = number;
        }
    }
}
