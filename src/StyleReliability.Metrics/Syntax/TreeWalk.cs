namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// The one pass over a tree that measures it and gathers what the rules need. It keeps its own stack, so depth costs no
/// call frames.
/// </summary>
internal sealed class TreeWalk(SourceFile file, CancellationToken cancellation)
{
    private const int InitialDepth = 64;

    // A token with no more trivia than a line break cannot carry a comment or a directive that matters.
    private const int MaxPlainTriviaLength = 2;

    private readonly LineWidth line = new(file.Layout);
    private Frame[] frames = new Frame[InitialDepth];
    private int top = -1;
    private Procedure? procedure;
    private TypeScope? type;

    public void Run()
    {
        Enter(file.Root, default);
        while (top >= 0)
        {
            ref var frame = ref frames[top];
            if (!frame.Children.MoveNext())
            {
                Leave(in frame);
                top--;
                continue;
            }

            var child = frame.Children.Current;
            if (child.AsNode() is { } node)
                Enter(node, frame.Context);
            else
                Visit(child.AsToken(), ref frame);
        }
    }

    private static bool MayStartScope(SyntaxKind kind) =>
        kind switch
        {
            SyntaxKind.GlobalStatement
            or SyntaxKind.LocalFunctionStatement
            or SyntaxKind.EqualsValueClause
            or SyntaxKind.PrimaryConstructorBaseType => true,
            >= SyntaxKind.ClassDeclaration and <= SyntaxKind.DelegateDeclaration => true,
            >= SyntaxKind.FieldDeclaration and <= SyntaxKind.UnknownAccessorDeclaration => true,
            SyntaxKind.RecordDeclaration or SyntaxKind.RecordStructDeclaration or SyntaxKind.InitAccessorDeclaration =>
                true,
            _ => false,
        };

    private static bool IsGenerated(SyntaxNode node) =>
        node switch
        {
            MemberDeclarationSyntax member => GeneratedCode.IsMarked(member.AttributeLists),
            AccessorDeclarationSyntax accessor => GeneratedCode.IsMarked(accessor.AttributeLists),
            LocalFunctionStatementSyntax local => GeneratedCode.IsMarked(local.AttributeLists),
            _ => false,
        };

    private void Visit(SyntaxToken token, ref Frame frame)
    {
        var text = token.Text;
        if (token.FullSpan.Length - text.Length > MaxPlainTriviaLength)
            file.AddTrivia(token, text.Length);
        if (text.Length == 0 || frame.Context.Uncounted)
            return;

        var kind = (SyntaxKind)token.RawKind;
        file.Tokens.Add(kind, text, frame.Node);
        if (procedure is null)
            return;

        line.Add(token.SpanStart, kind, text);
        MeasureDensity(kind, procedure, ref frame.Context);
    }

    private void MeasureDensity(SyntaxKind kind, Procedure owner, ref Context context)
    {
        owner.WidestLine = Peak.Max(owner.WidestLine, new(line.Width, line.Line));
        if (kind is SyntaxKind.OpenParenToken or SyntaxKind.OpenBracketToken)
            owner.DeepestParentheses = Peak.Max(owner.DeepestParentheses, new(++context.Parentheses, line.Line));
        else if (kind is SyntaxKind.CloseParenToken or SyntaxKind.CloseBracketToken)
            context.Parentheses--;
    }

    private void Enter(SyntaxNode node, Context context)
    {
        var kind = (SyntaxKind)node.RawKind;
        Scope? opened = null;
        if (MayStartScope(kind))
        {
            if (file.Settings.Generated != false && IsLeftOut(node))
                return;

            opened = Open(node);
            if (opened is not null)
                context = default;
        }

        file.AddNode(node, kind);
        context.Uncounted |= kind is SyntaxKind.AttributeList or SyntaxKind.UsingDirective;
        if (procedure is not null && kind != SyntaxKind.IdentifierName && !context.Uncounted)
            Measure(node, kind, procedure, ref context);

        if (++top == frames.Length)
            Array.Resize(ref frames, top * 2);
        ref var frame = ref frames[top];
        frame.Node = node;
        frame.Children = node.ChildNodesAndTokens().GetEnumerator();
        frame.Context = context;
        frame.Opened = opened;
        frame.Mark = opened is Procedure ? file.Tokens.ProcedureMark : file.Tokens.FileMark;
    }

    private bool IsLeftOut(SyntaxNode node)
    {
        var isMigration =
            node is ClassDeclarationSyntax declared
            && file.Settings.Sees(Capability.ForeignCode)
            && GeneratedCode.IsMigration(declared);
        if (isMigration)
            file.MigrationSpans.Add(node.FullSpan);
        else if (!IsGenerated(node))
            return false;

        file.GeneratedSpans.Add(node.FullSpan);
        return true;
    }

    private void Measure(SyntaxNode node, SyntaxKind kind, Procedure owner, ref Context context)
    {
        var before = owner.Cognitive;
        var nests = Complexity.Add(node, kind, owner, context.Nesting);
        if (owner.Cognitive > before)
            file.Increments.Add(new(node.SpanStart, owner.Cognitive - before, nests));
        if (nests)
            context.Nesting++;
        if (Complexity.IsControl(node, kind))
        {
            file.Controls.Add(new(node, owner, ++context.Depth));
            owner.Nesting = Math.Max(owner.Nesting, context.Depth);
        }

        if (kind == SyntaxKind.Block)
            context.Parentheses = 0;
        if (kind == SyntaxKind.ArrowExpressionClause || (node is StatementSyntax statement && statement.IsExecutable()))
        {
            owner.Statements++;
            file.StatementStarts.Add(node.FullSpan.Start);
        }
    }

    private Scope? Open(SyntaxNode node)
    {
        cancellation.ThrowIfCancellationRequested();
        if (node is BaseTypeDeclarationSyntax declaration)
        {
            type = new(declaration, type) { Index = file.Types.Count };
            file.Types.Add(type);
            return type;
        }

        if (node is GlobalStatementSyntax && procedure is not null)
        {
            procedure.LastNode = node;
            procedure.FullSpan = TextSpan.FromBounds(procedure.FullSpan.Start, node.FullSpan.End);
            return null;
        }

        if (Procedure.Start(node, type, node is LocalFunctionStatementSyntax ? procedure : null) is not { } started)
            return null;
        started.Index = file.Procedures.Count;
        file.Procedures.Add(started);
        procedure = started;
        line.Restart();
        if (node is not GlobalStatementSyntax)
            return started;
        file.Tokens.TakeProcedure(0);
        return null;
    }

    private void Leave(in Frame frame)
    {
        if (frame.Opened is TypeScope closed)
        {
            closed.Halstead = file.Tokens.Since(frame.Mark);
            type = (TypeScope?)closed.Outer;
        }
        else if (frame.Opened is Procedure ended)
        {
            Close(ended, frame.Mark);
        }
        else if (top == 1 && procedure is not null && !IsFollowedByTopLevelStatement())
        {
            Close(procedure, 0);
        }
    }

    private bool IsFollowedByTopLevelStatement()
    {
        var siblings = frames[0].Children;
        return siblings.MoveNext() && siblings.Current.IsKind(SyntaxKind.GlobalStatement);
    }

    private void Close(Procedure ended, int mark)
    {
        ended.Halstead = file.Tokens.TakeProcedure(mark);
        procedure = (Procedure?)ended.Outer;
        if (ended.Type is not null)
            ended.Type.Statements += ended.Statements;
        if (ended.IsInitializer && !ended.HoldsLambda)
            file.Procedures.RemoveAt(ended.Index);
    }

    private struct Context
    {
        public int Nesting;
        public int Depth;
        public int Parentheses;
        public bool Uncounted;
    }

    private struct Frame
    {
        public SyntaxNode Node;
        public ChildSyntaxList.Enumerator Children;
        public Context Context;
        public Scope? Opened;
        public int Mark;
    }
}
