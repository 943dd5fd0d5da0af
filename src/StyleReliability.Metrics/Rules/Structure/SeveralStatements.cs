namespace StyleReliability.Metrics.Rules.Structure;

internal sealed class SeveralStatements()
    : Rule("SR2005", "Several statements on a line", Category.Structure, Severity.Suggestion, 0.25m)
{
    /// <summary>For each line, the statements that start on it after another has ended there.</summary>
    public static IEnumerable<List<StatementSyntax>> Extras(SourceFile file)
    {
        var extras = new List<StatementSyntax>();
        foreach (var block in file.Nodes<BlockSyntax>(SyntaxKind.Block))
        {
            if (block.Statements.Count > 1 && !IsActionAndResult(block))
                Collect(block.Statements, file.Layout, extras);
        }

        foreach (var choice in file.Nodes<SwitchStatementSyntax>(SyntaxKind.SwitchStatement))
        {
            Collect(choice.Sections.SelectMany(section => section.Statements), file.Layout, extras);
        }

        Collect(
            file.Root.ChildNodes().OfType<GlobalStatementSyntax>().Select(global => global.Statement),
            file.Layout,
            extras
        );
        return extras
            .GroupBy(extra => file.Layout.LineOf(extra.SpanStart))
            .Select(line => line.OrderBy(extra => extra.SpanStart).ToList());
    }

    public override void Check(SourceFile file, FindingCollector report)
    {
        var lines = Extras(file).ToList();
        int LineOf(List<StatementSyntax> line) => file.Layout.LineOf(line[0].SpanStart);
        var widths = lines.ToDictionary(LineOf, line => line.Count);

        // Lines with as many statements each, one under the other, are rows of a table.
        bool IsAs(List<StatementSyntax> line, int offset) =>
            widths.TryGetValue(LineOf(line) + offset, out var width) && width == line.Count;
        bool IsRow(List<StatementSyntax> line) =>
            IsAs(line, -1)
            || IsAs(line, 1)
            || IsCaseRow(line[0], file.Layout)
            || IsParallel(line)
            || SetsOneObject(line[0]);
        foreach (var line in lines.Where(line => !IsRow(line)))
        {
            if (line[0].Parent is not { ContainsDiagnostics: false } holder || IsShortBody(holder, file.Layout))
                continue;
            if (SupportCode.Contains(holder))
                continue;
            report.Add(
                line[0].Span,
                $"This line has {line.Count + 1} statements, over the limit of 1; give each its own line",
                line.Count
            );
        }
    }

    // An accessor, a callback of two steps, a guard that acts and leaves, a constructor that only stores and a fluent
    // setter are each read as one thing.
    private static bool IsShortBody(SyntaxNode holder, Layout layout)
    {
        if (holder is not BlockSyntax body)
            return false;

        var isOneLine = layout.LinesIn(body.Span) == 1;
        return body.Parent switch
        {
            AccessorDeclarationSyntax => true,
            AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax => isOneLine
                && body.Statements.Count == 2,
            IfStatementSyntax => isOneLine && body.Statements.Count == 2 && IsExit(body.Statements[1]),
            ConstructorDeclarationSyntax => isOneLine && body.Statements.All(IsComputed),
            MethodDeclarationSyntax => body.Statements.Count == 2 && ReturnsThis(body.Statements[1]),
            _ => false,
        };
    }

    private static bool ReturnsThis(StatementSyntax statement) =>
        statement is ReturnStatementSyntax { Expression: ThisExpressionSyntax };

    private static bool IsExit(StatementSyntax statement) =>
        statement is ReturnStatementSyntax or BreakStatementSyntax or ContinueStatementSyntax;

    // "case 1: low = 0; high = 9; break;" is a row of a table.
    private static bool IsCaseRow(StatementSyntax extra, Layout layout) =>
        (extra.Parent as SwitchSectionSyntax ?? extra.Parent?.Parent as SwitchSectionSyntax) is { } section
        && layout.StartsLine(section.SpanStart)
        && layout.LineOf(section.Labels.Last().SpanStart) == layout.LineOf(extra.SpanStart);

    // So is "r += a[0]; g += a[1]; b += a[2];".
    private static bool IsParallel(List<StatementSyntax> extras) => extras.Count > 1 && extras.TrueForAll(IsComputed);

    // And "cell.Value = 1; cell.Format = bold;".
    private static bool SetsOneObject(StatementSyntax extra)
    {
        var previous = extra.GetFirstToken().Previous().Parent;
        return OwnerOfSet(extra) is { } owner && OwnerOfSet(previous)?.SameAs(owner) == true;
    }

    private static ExpressionSyntax? OwnerOfSet(SyntaxNode? statement)
    {
        var assignment = (statement as ExpressionStatementSyntax)?.Expression as AssignmentExpressionSyntax;
        return (assignment?.Left as MemberAccessExpressionSyntax)?.Expression;
    }

    private static bool IsComputed(StatementSyntax statement) =>
        (statement as ExpressionStatementSyntax)?.Expression
            is AssignmentExpressionSyntax { Right: not LiteralExpressionSyntax };

    private static void Collect(IEnumerable<StatementSyntax> statements, Layout layout, List<StatementSyntax> extras)
    {
        StatementSyntax? previous = null;
        foreach (var statement in statements)
        {
            if (statement is EmptyStatementSyntax)
                continue;
            var follows =
                previous is not null && !SyntaxFacts.IsNewLine(layout.Text[Math.Max(0, previous.FullSpan.End - 1)]);
            if (
                follows
                && !EndsCase(statement, previous!)
                && layout.LineOf(previous!.Span.End) == layout.LineOf(statement.SpanStart)
            )
                extras.Add(statement);
            previous = statement;
        }
    }

    // "() => { called = true; return 1; }" is how C# spells an expression with a side effect.
    private static bool IsActionAndResult(BlockSyntax block) =>
        block is { Parent: AnonymousFunctionExpressionSyntax, Statements.Count: 2 }
        && block.Statements[1] is ReturnStatementSyntax;

    // The break or bare return that a case must end with is no statement of its own.
    private static bool EndsCase(StatementSyntax statement, StatementSyntax previous) =>
        statement is BreakStatementSyntax or ReturnStatementSyntax { Expression: null }
        && statement.Parent is SwitchSectionSyntax or BlockSyntax { Parent: SwitchSectionSyntax }
        && previous.Parent == statement.Parent;
}
