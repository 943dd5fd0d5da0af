namespace StyleReliability.Metrics.Syntax;

/// <summary>Finds statements that are rows of a table: data, registrations, and the cases of a plain switch.</summary>
internal static class FlatTables
{
    private const int MinRows = 5;
    private const string Assignment = "=";

    /// <summary>The statements of all tables in a procedure, but for each one's first row.</summary>
    public static int FurtherRowsIn(Procedure procedure) =>
        FurtherRowsIn(
            procedure.Node is GlobalStatementSyntax ? procedure.Node.Parent! : procedure.Node,
            procedure.HoldsLambda
        );

    /// <param name="holdsLambda">Without one, no expression has a statement in it.</param>
    public static int FurtherRowsIn(SyntaxNode root, bool holdsLambda = true)
    {
        bool IsOwn(SyntaxNode node) =>
            node switch
            {
                LocalFunctionStatementSyntax or BaseTypeDeclarationSyntax or BaseNamespaceDeclarationSyntax => node
                    == root,
                ExpressionSyntax or ExpressionStatementSyntax or LocalDeclarationStatementSyntax => holdsLambda,
                _ => true,
            };
        return root.DescendantNodesAndSelf(IsOwn)
            .Sum(node =>
                node switch
                {
                    BlockSyntax block => FurtherRows(block.Statements),
                    CompilationUnitSyntax file => FurtherRows(
                        file.Members.OfType<GlobalStatementSyntax>().Select(global => global.Statement)
                    ),
                    SwitchStatementSyntax choice => FurtherRows(choice),
                    IfStatementSyntax { Parent: not ElseClauseSyntax } first => FurtherRows(first),
                    _ => 0,
                }
            );
    }

    /// <summary>What a statement works on, such as "services"; <see langword="null"/> for one that is no row.</summary>
    public static string? SubjectOf(StatementSyntax statement) =>
        statement switch
        {
            YieldStatementSyntax => "yield",
            ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax } when !HoldsLogic(statement) =>
                Assignment,
            ExpressionStatementSyntax { Expression: var call } when HoldsData(call) && !HoldsLogic(statement) => RootOf(
                call
            ),
            _ => null,
        };

    /// <summary>Whether a case does one or two plain things.</summary>
    public static bool IsRow(SwitchSectionSyntax section) =>
        StatementsOf(section) is var statements
        && statements.Count(statement => statement is not BreakStatementSyntax) <= 2
        && statements.All(statement =>
            statement
                is BreakStatementSyntax
                    or ReturnStatementSyntax
                    or ThrowStatementSyntax
                    or ExpressionStatementSyntax
            && !HoldsLogic(statement)
        );

    private static SyntaxList<StatementSyntax> StatementsOf(SwitchSectionSyntax section) =>
        section.Statements.Count == 1 && section.Statements[0] is BlockSyntax block
            ? block.Statements
            : section.Statements;

    private static int FurtherRows(SwitchStatementSyntax choice)
    {
        var rows = choice.Sections.Where(IsRow).ToList();
        return rows.Count < MinRows ? 0 : rows.Skip(1).Sum(section => StatementsOf(section).Count);
    }

    // A chain of "else if" in which each does one plain thing is a switch. A row is the "if" and its statement.
    private static int FurtherRows(IfStatementSyntax first)
    {
        var rows = 0;
        for (var branch = first; branch is not null; branch = branch.Else?.Statement as IfStatementSyntax)
        {
            if (
                branch.Statement.Single() is ReturnStatementSyntax or ExpressionStatementSyntax
                && !HoldsLogic(branch.Statement.Single())
            )
                rows++;
        }

        return rows < MinRows ? 0 : 2 * (rows - 1);
    }

    private static int FurtherRows(IEnumerable<StatementSyntax> statements)
    {
        var further = 0;
        var run = new List<StatementSyntax>();
        string? subject = null;
        foreach (var statement in statements)
        {
            var next = SubjectOf(statement);
            if (next is null || next != subject)
            {
                further += FurtherRowsOfRun(run);
                run.Clear();
            }

            run.Add(statement);
            subject = next;
        }

        return further + FurtherRowsOfRun(run);
    }

    // Rows differ. The same call again, or a step on the same variable, is a sequence and no table.
    private static int FurtherRowsOfRun(List<StatementSyntax> run)
    {
        static string KeyOf(StatementSyntax row) =>
            row is ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment }
                ? assignment.Left.ToString()
                : row.ToString();
        var different = run.Count < MinRows ? 0 : run.Select(KeyOf).Distinct().Count();
        if (different < MinRows)
            return 0;

        // Among calls that differ, one may come again, as an instruction does in a program.
        return SubjectOf(run[0]) == Assignment ? different - 1 : run.Count - 1;
    }

    private static bool HoldsData(ExpressionSyntax expression) =>
        (expression is AwaitExpressionSyntax awaited ? awaited.Expression : expression) switch
        {
            InvocationExpressionSyntax { Expression: IdentifierNameSyntax } => true,
            InvocationExpressionSyntax call => call.ArgumentList.Arguments.Count > 0
                || call.Expression.DescendantNodesAndSelf().Any(part => part is GenericNameSyntax or ArgumentSyntax),
            _ => false,
        };

    private static bool HoldsLogic(StatementSyntax statement) =>
        MayHoldBlock(statement)
        && statement.DescendantNodes(node => node is not BlockSyntax).Any(node => node is BlockSyntax);

    // Looking through the text is much quicker than walking the nodes.
    private static bool MayHoldBlock(SyntaxNode node)
    {
        var (text, span) = (node.SyntaxTree.GetText(), node.Span);
        for (var at = span.Start; at < span.End; at++)
        {
            if (text[at] == '{')
                return true;
        }

        return false;
    }

    private static string? RootOf(ExpressionSyntax expression)
    {
        while (true)
        {
            switch (expression)
            {
                case AwaitExpressionSyntax awaited:
                    expression = awaited.Expression;
                    break;
                case InvocationExpressionSyntax call:
                    expression = call.Expression;
                    break;
                case MemberAccessExpressionSyntax { Expression: not ThisExpressionSyntax } access:
                    expression = access.Expression;
                    break;
                default:
                    return expression.LastName() is { Length: > 0 } name ? name : null;
            }
        }
    }
}
