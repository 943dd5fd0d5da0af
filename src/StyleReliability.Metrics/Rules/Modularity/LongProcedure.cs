using StyleReliability.Metrics.Cuts;
using static StyleReliability.Metrics.Rules.ProcedureLimits;

namespace StyleReliability.Metrics.Rules.Modularity;

internal sealed class LongProcedure()
    : Rule("SR1001", "Procedure is too long", Category.Modularity, Severity.Warning, 0.25m)
{
    public override IEnumerable<Limit> Limits => [MaxStatements];

    public override bool IsAboutDeclaration => true;

    public override bool AsksToSplit => true;

    public override bool IsOnePerProcedure => true;

    /// <summary>
    /// A table has no logic to split, so its rows do not count. A test tells one story, and may be twice as long.
    /// </summary>
    public static bool IsLong(Procedure procedure, int limit) =>
        procedure.Statements > limit && StatementsOfLogic(procedure) > LimitFor(procedure, limit);

    public override void Check(SourceFile file, FindingCollector report)
    {
        var limit = file.Settings[MaxStatements];
        foreach (var procedure in file.Procedures.Where(procedure => procedure.Statements > limit))
        {
            var ofLogic = StatementsOfLogic(procedure);
            var ownLimit = LimitFor(procedure, limit);
            if (ofLogic <= ownLimit)
                continue;

            report.Add(
                procedure,
                $"'{procedure.Name}' has {procedure.Statements} statements, over the limit of {limit}; "
                    + "move a part of it into its own method"
                    + report.CutAdvice.For(procedure, CutMeasure.Statements),
                procedure.Statements - limit,
                limit
            );
            if (
                Borderline.Holds(procedure, ofLogic, ownLimit, file)
                || Borderline.IsNear(ofLogic - PlainStatements.CountIn(procedure, file), ownLimit)
            )
                report.MarkLastAsBorderline(procedure.NameSpan);
        }
    }

    private static int StatementsOfLogic(Procedure procedure) =>
        procedure.Statements - FlatTables.FurtherRowsIn(procedure);

    private static long LimitFor(Procedure procedure, int limit) =>
        TestCode.IsTest(procedure.Node) ? 2L * limit : limit;
}
