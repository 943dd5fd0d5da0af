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
    private readonly List<Departure> departures;
    private readonly List<int> awaits;

    public StatementReader(Procedure procedure, SourceFile file, VariableFlow flow)
    {
        this.file = file;
        this.flow = flow;
        var span = procedure.Node.Span;
        awaits = [.. file.NodesIn(span, SyntaxKind.AwaitExpression).Select(node => node.SpanStart)];
        departures =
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
        departures.Sort((one, other) => one.Position.CompareTo(other.Position));
    }

    /// <summary>Those of each statement of a block or a case.</summary>
    public StatementFacts[] Read(SyntaxNode holder)
    {
        var statements = StatementRun.StatementsOf(holder);
        var hasExits = departures.CountIn(holder.Span, departure => departure.Position) > 0;
        var facts = new StatementFacts[statements.Count];
        for (var i = 0; i < facts.Length; i++)
        {
            facts[i] = Read(statements[i], isFirst: i == 0);
            if (hasExits)
                facts[i] = WithExits(facts[i], statements[i], i + 1 < facts.Length ? statements[i + 1] : null);
        }

        return facts;
    }

    private StatementFacts Read(StatementSyntax statement, bool isFirst)
    {
        var span = statement.Span;
        var above = TextSpan.FromBounds(statement.FullSpan.Start, span.Start);
        var hasComment = file.Comments.AnyIn(above);
        return new(BulkOf(statement), flow.In(span), flow.UsedFrom(span.End))
        {
            IsBound = statement.ContainsDirectives,
            Awaits = awaits.CountIn(span, position => position) > 0,
            OpensScope = statement is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 },
            StartsParagraph = isFirst || hasComment || HasLineBreak(above),
            HasComment = hasComment,
            AlwaysLeaves = Exits.AlwaysLeaves(statement),
        };
    }

    private StatementFacts WithExits(StatementFacts facts, StatementSyntax statement, StatementSyntax? next)
    {
        var span = statement.Span;
        var leaving = departures
            .Within(span, departure => departure.Position)
            .FindAll(departure => departure.Target < span.Start);
        return facts with
        {
            ExitKeys = leaving.Count == 0 ? [] : [.. leaving.Select(departure => departure.Key).OfType<string>()],
            IsBound = facts.IsBound || leaving.Exists(departure => departure.Key is null),
            KeyOfGoingOn = next is null ? Exits.KeyOfGoingOn(statement) : Exits.FixedKeyOf(next),
            IsPlainJump =
                statement
                    is BreakStatementSyntax
                        or ContinueStatementSyntax
                        or ReturnStatementSyntax { Expression: null },
        };
    }

    private bool HasLineBreak(TextSpan span)
    {
        for (var at = span.Start; at < span.End; at++)
        {
            if (SyntaxFacts.IsNewLine(file.Text[at]))
                return true;
        }

        return false;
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
        var (span, all) = (statement.Span, file.Increments);
        for (
            var i = all.CountBefore(span.Start, increment => increment.Position);
            i < all.Count && all[i].Position < span.End;
            i++
        )
            bulk += new Bulk(0, all[i].Cost, all[i].GrowsWithNesting ? 1 : 0);
        return bulk;
    }

    /// <param name="Target">The start of what it leaves.</param>
    /// <param name="Key"><see langword="null"/> for one that no call can stand for.</param>
    private sealed record Departure(int Position, int Target, string? Key);
}
