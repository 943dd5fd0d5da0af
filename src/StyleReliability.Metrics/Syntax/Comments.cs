namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// A file's comments. They read the same whether or not the parser gave documentation comments a structure.
/// </summary>
internal sealed class Comments(Layout layout)
{
    /// <summary>Each <c>//</c> or <c>///</c> line and each <c>/* */</c>, in source order.</summary>
    public List<TextSpan> All { get; } = [];

    public void Add(SyntaxTrivia trivia)
    {
        var span = trivia.FullSpan;
        if (!trivia.IsKind(SyntaxKind.SingleLineDocumentationCommentTrivia))
        {
            All.Add(span);
            return;
        }

        for (var line = layout.LineOf(span.Start); line <= layout.LineOf(span.End - 1); line++)
        {
            var whole = layout.Lines[line];
            All.Add(TextSpan.FromBounds(Math.Max(span.Start, layout.IndentAt(whole.Start).End), whole.End));
        }
    }

    public bool AnyIn(TextSpan span) => CountIn(span) > 0;

    public int CountIn(TextSpan span) => All.CountIn(span, comment => comment.Start);

    public List<TextSpan> Within(TextSpan span) => All.Within(span, comment => comment.Start);

    /// <summary>Whether a comment stands on the position's line, or alone on the line above.</summary>
    public bool Near(int position)
    {
        var line = layout.LineOf(position);
        var index = All.CountBefore(layout.Lines[line].End, comment => comment.Start) - 1;
        if (index < 0)
            return false;
        var above = line - layout.LineOf(All[index].End);
        return above <= 0 || (above == 1 && layout.StartsLine(All[index].Start));
    }

    /// <summary>Whether a comment starts on the position's line.</summary>
    public bool Beside(int position) => AnyIn(layout.Lines[layout.LineOf(position)].Span);

    /// <summary>The comments between the code before a declaration and its name.</summary>
    public List<TextSpan> HeaderOf(SyntaxNode declaration, TextSpan name) =>
        Within(TextSpan.FromBounds(Math.Min(declaration.FullSpan.Start, name.Start), name.Start));

    /// <summary>
    /// A procedure's header. That of an accessor includes its property's, and that of top-level statements all before
    /// them.
    /// </summary>
    public List<TextSpan> HeaderOf(Procedure procedure) =>
        procedure.Node switch
        {
            GlobalStatementSyntax => Within(new(0, procedure.NameSpan.Start)),
            AccessorDeclarationSyntax { Parent: { } accessors } =>
            [
                .. HeaderOf(procedure.Member, accessors.Span),
                .. HeaderOf(procedure.Node, procedure.NameSpan),
            ],
            _ => HeaderOf(procedure.Member, procedure.NameSpan),
        };

    public int HeaderLinesOf(Procedure procedure) => HeaderOf(procedure).Sum(layout.LinesIn);
}
