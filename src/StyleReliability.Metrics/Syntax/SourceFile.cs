namespace StyleReliability.Metrics.Syntax;

/// <summary>A condition or loop, and how many of them it is inside of, itself included.</summary>
internal sealed record ControlStructure(SyntaxNode Node, Procedure Procedure, int Depth);

/// <summary>What one construct adds to cognitive complexity.</summary>
/// <param name="GrowsWithNesting">Whether its cost has 1 for each level that it is nested.</param>
internal sealed record CognitiveIncrement(int Position, int Cost, bool GrowsWithNesting);

/// <summary>One file as the walk left it. Rules read this and never walk the tree again.</summary>
internal sealed class SourceFile
{
    private static readonly int[] Slots = NumberWatchedKinds();
    private readonly List<SyntaxNode>?[] nodes = new List<SyntaxNode>?[WatchedKinds.All.Length + 1];
    private Variables? variables;
    private IReadOnlyList<Jump>? jumps;

    /// <param name="written">The text as its author wrote it, where the tree is of a variant with the same
    /// positions.</param>
    public SourceFile(SyntaxTree tree, Settings settings, CancellationToken cancellation, SourceText? written = null)
    {
        Root = tree.GetRoot(cancellation);
        Text = written ?? tree.GetText(cancellation);
        Layout = new(Text);
        TokenFinder = new(Root);
        Comments = new(Layout);
        Settings = settings;
        new TreeWalk(this, cancellation).Run();
    }

    public SyntaxNode Root { get; }

    public SourceText Text { get; }

    public Layout Layout { get; }

    public TokenFinder TokenFinder { get; }

    public Settings Settings { get; }

    public Comments Comments { get; }

    public TokenCounter Tokens { get; } = new();

    public List<Procedure> Procedures { get; } = [];

    public List<TypeScope> Types { get; } = [];

    public List<ControlStructure> Controls { get; } = [];

    public List<CognitiveIncrement> Increments { get; } = [];

    public List<int> StatementStarts { get; } = [];

    public List<DirectiveTriviaSyntax> Directives { get; } = [];

    public List<TextSpan> InactiveSpans { get; } = [];

    public List<TextSpan> GeneratedSpans { get; } = [];

    /// <summary>Those of the generated spans that are migrations.</summary>
    public List<TextSpan> MigrationSpans { get; } = [];

    public Variables Variables => variables ??= new(this);

    public IReadOnlyList<Jump> Jumps => jumps ??= Jump.All(this);

    /// <summary>
    /// The jumps of a kind. Outside the book's profile, a procedure with many is one state machine, and has one.
    /// </summary>
    public IEnumerable<Jump> JumpsToReport(Func<Jump, bool> isOfKind)
    {
        const int fewestOfMachine = 6;
        foreach (var same in Jumps.GroupBy(jump => ProcedureAt(jump.Goto.SpanStart)))
        {
            var isMachine = Settings.Preset != Preset.Classic && same.Count() >= fewestOfMachine;
            foreach (var jump in same.Where(isOfKind).Take(isMachine ? 1 : int.MaxValue))
                yield return jump;
        }
    }

    /// <summary>The nodes of a kind in <see cref="WatchedKinds"/>, in source order.</summary>
    public IEnumerable<T> Nodes<T>(SyntaxKind kind)
        where T : SyntaxNode
    {
        var slot = Slots[(int)kind];
        if (slot == 0)
            throw new ArgumentException($"{kind} is not in {nameof(WatchedKinds)}.", nameof(kind));
        return nodes[slot]?.Cast<T>() ?? [];
    }

    /// <summary>The nodes of several kinds, kind by kind.</summary>
    public List<SyntaxNode> Nodes(params SyntaxKind[] kinds)
    {
        var found = new List<SyntaxNode>();
        foreach (var kind in kinds)
            found.AddRange(Nodes<SyntaxNode>(kind));
        return found;
    }

    /// <summary>Those of them that start in a span.</summary>
    public IEnumerable<SyntaxNode> NodesIn(TextSpan span, params SyntaxKind[] kinds) =>
        kinds.SelectMany(kind => nodes[Slots[(int)kind]]?.Within(span, node => node.SpanStart) ?? []);

    public int StatementsIn(SyntaxNode node) => StatementStarts.CountIn(node.FullSpan, start => start);

    public Procedure? ProcedureAt(int position) => Scope.Innermost(Procedures, position);

    public void AddNode(SyntaxNode node, SyntaxKind kind)
    {
        if ((int)kind < Slots.Length && Slots[(int)kind] is > 0 and var slot)
            (nodes[slot] ??= []).Add(node);
    }

    public void AddTrivia(SyntaxToken token, int width)
    {
        var leading = token.LeadingTrivia;
        var leadingWidth = leading.FullSpan.Length;
        if (leadingWidth > 1)
            AddTrivia(leading);
        if (token.FullSpan.Length - leadingWidth - width > 1)
            AddTrivia(token.TrailingTrivia);
    }

    private static int[] NumberWatchedKinds()
    {
        var slots = new int[short.MaxValue];
        for (var i = 0; i < WatchedKinds.All.Length; i++)
            slots[(int)WatchedKinds.All[i]] = i + 1;
        return slots;
    }

    private void AddTrivia(SyntaxTriviaList list)
    {
        foreach (var trivia in list)
        {
            var kind = (SyntaxKind)trivia.RawKind;
            if (kind is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia)
                continue;
            if (kind == SyntaxKind.DisabledTextTrivia)
                InactiveSpans.Add(trivia.Span);
            else if (trivia.IsComment())
                Comments.Add(trivia);
            else if (trivia.GetStructure() is DirectiveTriviaSyntax directive)
                Directives.Add(directive);
        }
    }
}
