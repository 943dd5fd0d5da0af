using StyleReliability.Metrics.Rules.Modularity;
using StyleReliability.Metrics.Rules.Structure;

namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class MissingHeader()
    : Rule("SR3001", "Long or complex procedure has no header comment", Category.Readability, Severity.Suggestion, 3)
{
    public override bool JudgesDeclaration => true;

    public override void Check(SourceFile file, FindingList report)
    {
        var statements = file.Settings[LongProcedure.MaxStatements];
        var cognitive = file.Settings[HardToFollow.MaxCognitive];
        foreach (
            var procedure in file.Procedures.Where(procedure =>
                procedure.Statements > statements || procedure.Cognitive > cognitive
            )
        )
        {
            if (file.Comments.HeaderOf(procedure).Count > 0 || TestCode.IsTest(procedure.Node))
                continue;
            var size =
                procedure.Statements > statements
                    ? $"{procedure.Statements} statements (limit {statements})"
                    : $"a cognitive complexity of {procedure.Cognitive} (limit {cognitive})";
            report.Add(
                procedure,
                $"'{procedure.Name}' has {size} and no header comment; say above it what it does and how"
            );
        }
    }
}
