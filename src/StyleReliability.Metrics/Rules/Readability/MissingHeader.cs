using StyleReliability.Metrics.Rules.Modularity;
using StyleReliability.Metrics.Rules.Structure;

namespace StyleReliability.Metrics.Rules.Readability;

internal sealed class MissingHeader()
    : Rule("SR3001", "Long or complex procedure has no header comment", Category.Readability, Severity.Suggestion, 0.5m)
{
    public override bool IsAboutDeclaration => true;

    public override bool IsOnePerProcedure => true;

    public override bool IsStrictOnly => true;

    public override void Check(SourceFile file, FindingCollector report)
    {
        var statements = file.Settings[ProcedureLimits.MaxStatements];
        var cognitive = file.Settings[ProcedureLimits.MaxCognitive];
        foreach (
            var procedure in file.Procedures.Where(procedure =>
                LongProcedure.IsLong(procedure, statements) || procedure.Cognitive > cognitive
            )
        )
        {
            if (IsDescribed(procedure, file) || TestCode.IsTest(procedure.Node))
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

    // A row of dashes, a reminder or dead code says nothing of the procedure.
    private static bool IsDescribed(Procedure procedure, SourceFile file)
    {
        var header = file
            .Comments.HeaderOf(procedure)
            .ConvertAll(comment => CommentText.Extract(file.Text, comment).TrimStart('/', ' '));
        if (header.Count == 0 || !file.Settings.Sees(Capability.EmptyHeaders))
            return header.Count > 0;
        return header.Exists(line => line.Contains("<inheritdoc")) || CommentText.IsSentence(string.Join("\n", header));
    }
}
