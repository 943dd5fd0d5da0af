namespace StyleReliability.Metrics.Rules.Modularity;

internal sealed class LongProcedure()
    : Rule("SR1001", "Procedure is too long", Category.Modularity, Severity.Warning, 0.25m)
{
    public static readonly Limit MaxStatements = new(
        "stylerel.max_procedure_statements",
        Modern: 30,
        Relaxed: 50,
        Strict: 20
    );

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
        foreach (var procedure in file.Procedures.Where(procedure => IsLong(procedure, limit)))
        {
            report.Add(
                procedure,
                $"'{procedure.Name}' has {procedure.Statements} statements, over the limit of {limit}; "
                    + "move a part of it into its own method",
                procedure.Statements - limit,
                limit
            );
            var demanding = StatementsOfLogic(procedure) - PlainStatements.CountIn(procedure, file);
            if (Borderline.Holds(procedure, demanding, LimitFor(procedure, limit), file))
                report.MarkLastAsBorderline(procedure.NameSpan);
        }
    }

    private static int StatementsOfLogic(Procedure procedure) =>
        procedure.Statements - FlatTables.FurtherRowsIn(procedure);

    private static long LimitFor(Procedure procedure, int limit) =>
        TestCode.IsTest(procedure.Node) ? 2L * limit : limit;
}
