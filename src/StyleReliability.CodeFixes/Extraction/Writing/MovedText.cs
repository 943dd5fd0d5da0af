using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.Metrics.Cuts;

namespace StyleReliability.CodeFixes.Extraction.Writing;

/// <summary>The text of a run, with its comments, as it stands in the new method.</summary>
internal sealed class MovedText
{
    private readonly NewMethod method;
    private readonly BoundRun run;
    private readonly FileStyle style;
    private readonly string oldIndent;

    public MovedText(NewMethod method)
    {
        this.method = method;
        run = method.Source.Bound;
        style = method.Style;
        oldIndent = style.IndentAt(run.Run.First.SpanStart);

        var before = run.Run.First.GetLeadingTrivia().Where(trivia => trivia.IsComment());
        var after = run.Run.Last.GetTrailingTrivia().Where(trivia => trivia.IsComment());
        Span = TextSpan.FromBounds(
            before.Select(comment => comment.FullSpan.Start).DefaultIfEmpty(run.Run.Span.Start).First(),
            after.Select(comment => comment.Span.End).DefaultIfEmpty(run.Run.Span.End).Last()
        );
    }

    /// <summary>What is taken out of the procedure.</summary>
    public TextSpan Span { get; }

    public string Write()
    {
        var exits = ExitChanges().ToList();
        var indents = IndentChanges().Where(indent => !exits.Exists(exit => exit.Span.Contains(indent.Span.Start)));
        var changes = exits.Concat(indents).OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End);
        var relative = changes.Select(change => new TextChange(
            new(change.Span.Start - Span.Start, change.Span.Length),
            change.NewText!
        ));
        return SourceText.From(style.Layout.Text.ToString(Span)).WithChanges(relative).ToString();
    }

    // The lines of a string are its value, and stay as they are.
    private IEnumerable<TextChange> IndentChanges()
    {
        var layout = style.Layout;
        var strings = run.Nodes.FindAll(node =>
            node is LiteralExpressionSyntax or InterpolatedStringExpressionSyntax && layout.LinesIn(node.Span) > 1
        );
        for (var index = layout.LineOf(Span.Start) + 1; index <= layout.LineOf(Span.End); index++)
        {
            var line = layout.Lines[index];
            var indent = layout.IndentAt(line.Start);
            if (!strings.Exists(text => text.SpanStart < line.Start && line.Start < text.Span.End))
                yield return new(indent, indent.End == line.End ? "" : NewIndentAt(line.Start));
        }
    }

    private string NewIndentAt(int position)
    {
        var indent = style.IndentAt(position);
        return style.BodyIndent
            + (indent.StartsWith(oldIndent, StringComparison.Ordinal) ? indent.Substring(oldIndent.Length) : "");
    }

    private IEnumerable<TextChange> ExitChanges() =>
        [
            .. run.ExitsToNext.Select(exit => new TextChange(exit.Span, method.ReturnToGoOn)),
            .. method.Source.Exit switch
            {
                ExitKind.Conditional => run.ExitsElsewhere.Select(exit => new TextChange(
                    exit.Span,
                    NewMethod.Return(method.ResultOfExit)
                )),
                ExitKind.ConditionalValue => run.ExitsElsewhere.Cast<ReturnStatementSyntax>().SelectMany(HandValueOut),
                _ => [],
            },
        ];

    // "return value;" becomes "result = value; return true;", which needs braces where it had none.
    private IEnumerable<TextChange> HandValueOut(ReturnStatementSyntax exit)
    {
        var assign = $"{method.OutName} =";
        var end = exit.GetTrailingTrivia()
            .Where(trivia => trivia.IsComment())
            .Select(comment => comment.Span.End)
            .DefaultIfEmpty(exit.Span.End)
            .Last();
        if (exit.Parent is BlockSyntax or SwitchSectionSyntax)
            return
            [
                new(exit.ReturnKeyword.Span, assign),
                Edit.Insert(end, $"{style.NewLine}{NewIndentAt(exit.SpanStart)}return true;"),
            ];

        var outer = NewIndentAt(exit.Parent!.SpanStart);
        var inner = style.NewLine + outer + style.Unit;
        var head = exit.ReturnKeyword.GetPreviousToken();
        var gap = TextSpan.FromBounds(head.Span.End, exit.SpanStart);
        var comments = style.Layout.Text.ToString(gap).Trim() is { Length: > 0 } text ? inner + text : "";
        return
        [
            new(
                TextSpan.FromBounds(gap.Start, exit.ReturnKeyword.Span.End),
                style.OpenBlock(outer) + comments + inner + assign
            ),
            Edit.Insert(end, $"{inner}return true;{style.NewLine}{outer}}}"),
        ];
    }
}
