using StyleReliability.Metrics.Cuts;
using static StyleReliability.Metrics.Rules.ProcedureLimits;

namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class HighCognitiveComplexity()
    : Rule("SR2007", "Cognitive complexity is too high", Category.Structure, Severity.Warning, 0.25m)
{
    public override IEnumerable<Limit> Limits => [MaxCognitive];

    public override bool IsAboutDeclaration => true;

    public override bool AsksToSplit => true;

    public override bool IsOnePerProcedure => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxCognitive];
        foreach (var procedure in file.Procedures.Where(procedure => procedure.Cognitive > limit))
        {
            var logic = ComplexityOfLogic.Measure(procedure, file);
            if (logic.Total <= limit)
                continue;

            // With no condition or loop as a statement, it only chooses values, as a mapping does.
            var isList = logic.IsLadder || procedure.Nesting == 0;
            var advice =
                isList || procedure.Nesting == 1
                    ? "move each group of related conditions into a method, or list them in a table"
                    : "move its most nested part into a method";

            // Cognitive complexity grows with the square of the depth, and the cost must not outgrow the code.
            var max = 2 * (procedure.Statements + procedure.Cyclomatic);
            report.Add(
                procedure,
                $"'{procedure.Name}' has a cognitive complexity of {procedure.Cognitive}, "
                    + $"over the limit of {limit}; {advice}"
                    + report.CutAdvice.For(procedure, CutMeasure.Cognitive),
                Math.Min(procedure.Cognitive - limit, max),
                limit
            );
            if (isList || Borderline.Holds(procedure, logic.Total, limit, file))
                report.MarkLastAsBorderline(procedure.NameSpan);
        }
    }
}
