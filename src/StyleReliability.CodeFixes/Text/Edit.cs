namespace StyleReliability.CodeFixes.Text;

/// <summary>One way to fix a finding: changes to the text, and the stretch of it to lay out afterwards.</summary>
internal sealed record Edit(IReadOnlyList<TextChange> Changes, TextSpan? Layout = null)
{
    /// <summary>A name that it makes up, which the editor then offers to rename.</summary>
    public string? NewName { get; init; }

    public static TextChange Insert(int position, string text) => new(new(position, 0), text);

    /// <summary>Removes a span, and its lines too when nothing else is on them.</summary>
    public static TextChange Remove(TextSpan span, Layout layout)
    {
        var first = layout.Lines.GetLineFromPosition(span.Start);
        var last = layout.Lines.GetLineFromPosition(span.End);
        var alone =
            layout.StartsLine(span.Start)
            && string.IsNullOrWhiteSpace(layout.Text.ToString(TextSpan.FromBounds(span.End, last.End)));
        // A blank line under it would be left at the top of a block, or under another blank line.
        if (alone && IsBlank(last.LineNumber + 1, layout) && EndsParagraph(first.LineNumber - 1, layout))
            last = layout.Lines[last.LineNumber + 1];
        return new(alone ? TextSpan.FromBounds(first.Start, last.EndIncludingLineBreak) : span, "");
    }

    /// <summary>Two edits clash when they change the same text in different ways.</summary>
    public bool Clashes(Edit other) =>
        Changes.Any(mine =>
            other.Changes.Any(theirs =>
                mine != theirs && mine.Span.Start < theirs.Span.End && theirs.Span.Start < mine.Span.End
            )
        );

    private static bool IsBlank(int line, Layout layout) =>
        line < layout.LineCount && string.IsNullOrWhiteSpace(layout.Lines[line].ToString());

    private static bool EndsParagraph(int line, Layout layout) =>
        line >= 0
        && (IsBlank(line, layout) || layout.Lines[line].ToString().TrimEnd().EndsWith("{", StringComparison.Ordinal));
}
