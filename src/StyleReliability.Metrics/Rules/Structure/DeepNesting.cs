using StyleReliability.Metrics.Cuts;
using static StyleReliability.Metrics.Rules.ProcedureLimits;

namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class DeepNesting() : Rule("SR2006", "Nesting is too deep", Category.Structure, Severity.Warning, 0.5m)
{
    public override IEnumerable<Limit> Limits => [MaxDepth];

    public override bool IsAboutDeclaration => true;

    public override bool AsksToSplit => true;

    public override bool IsOnePerProcedure => true;

    public override string CountedUnit => "conditions and loops that are too deep";

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxDepth];
        foreach (
            var deep in file.Controls.Where(control => control.Depth > limit).GroupBy(control => control.Procedure)
        )
        {
            var keyword = deep.First().Node.GetFirstToken().Span;
            report.Add(
                keyword,
                $"'{deep.Key.Name}' nests conditions and loops {deep.Key.Nesting} deep, "
                    + $"over the limit of {limit}; "
                    + "leave early with a guard clause, or move the inner part into a method"
                    + report.CutAdvice.For(deep.Key, CutMeasure.Depth),
                deep.Count(),
                deep.Key.Body
            );
            if (Borderline.Holds(deep.Key, deep.Key.Nesting, limit, file))
                report.MarkLastAsBorderline(keyword);
        }
    }
}
