namespace StyleReliability.Metrics.Cuts;

/// <summary>Looks up the facts of a procedure's statements in what the walk of the file gathered.</summary>
internal sealed class StatementReader
{
    private static readonly SyntaxKind[] BoundKinds =
    [
        .. WatchedKinds.Gotos,
        SyntaxKind.LabeledStatement,
        SyntaxKind.YieldReturnStatement,
        SyntaxKind.YieldBreakStatement,
        SyntaxKind.LocalFunctionStatement,
    ];

    private readonly SourceFile file;
    private readonly VariableFlow flow;
    private readonly List<Departure> jumps;
    private readonly List<int> awaits;

    public StatementReader(Procedure procedure, SourceFile file, VariableFlow flow)
    {
        this.file = file;
        this.flow = flow;
        var span = procedure.Node.Span;
        awaits = [.. file.NodesIn(span, SyntaxKind.AwaitExpression).Select(node => node.SpanStart)];
        jumps =
        [
            .. from exit in file.NodesIn(span, Exits.Kinds)
            select new Departure(exit.SpanStart, Exits.TargetOf(exit)?.SpanStart ?? 0, Exits.KeyOf(exit)),
            .. from rethrow in file.NodesIn(span, SyntaxKind.ThrowStatement).Cast<ThrowStatementSyntax>()
            where rethrow.Expression is null
            select new Departure(
                rethrow.SpanStart,
                rethrow.FirstAncestorOrSelf<CatchClauseSyntax>()?.SpanStart ?? 0,
                Key: null
            ),
            .. BoundNodes(procedure).Select(node => new Departure(node.SpanStart, Target: 0, Key: null)),
        ];
        jumps.Sort((one, other) => one.Position.CompareTo(other.Position));
    }

    public StatementFacts Read(StatementSyntax statement, bool isFirst)
    {
        var span = statement.Span;
        var leaving = jumps.Within(span, jump => jump.Position).FindAll(jump => jump.Target < span.Start);
        var keys = leaving.Select(jump => jump.Key).OfType<string>().Distinct().ToList();
        var hasComment = file.Comments.AnyIn(TextSpan.FromBounds(statement.FullSpan.Start, span.Start));
        return new(BulkOf(statement), flow.In(span), keys, flow.UsedFrom(span.End))
        {
            IsBound = statement.ContainsDirectives || leaving.Exists(jump => jump.Key is null),
            Awaits = awaits.CountIn(span, position => position) > 0,
            OpensScope = statement is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 },
            StartsParagraph = isFirst || hasComment || statement.GetLeadingTrivia().Any(SyntaxKind.EndOfLineTrivia),
            HasComment = hasComment,
            KeyOfGoingOn = Exits.KeyOfGoingOn(statement),
            AlwaysLeaves = Exits.AlwaysLeaves(statement),
            IsPlainJump = Exits.KeyOf(statement) is { } key && (key == "return;" || !Exits.IsReturn(key)),
        };
    }

    // A local function cannot be called from another method.
    private IEnumerable<SyntaxNode> BoundNodes(Procedure procedure)
    {
        var member = procedure.Node.FirstAncestorOrSelf<MemberDeclarationSyntax>()?.Span ?? procedure.Node.Span;
        var usesOfFunctions = file.NodesIn(member, SyntaxKind.LocalFunctionStatement)
            .SelectMany(local => file.Variables.NamesIn(((LocalFunctionStatementSyntax)local).Identifier.Text, member));
        return file.NodesIn(procedure.Body, BoundKinds).Concat(usesOfFunctions);
    }

    private Bulk BulkOf(StatementSyntax statement)
    {
        var bulk = new Bulk(file.StatementsIn(statement), 0, 0);
        foreach (var increment in file.Increments.Within(statement.Span, increment => increment.Position))
            bulk += new Bulk(0, increment.Cost, increment.GrowsWithNesting ? 1 : 0);
        return bulk;
    }

    /// <param name="Target">The start of what it leaves.</param>
    /// <param name="Key"><see langword="null"/> for one that no call can stand for.</param>
    private sealed record Departure(int Position, int Target, string? Key);
}
