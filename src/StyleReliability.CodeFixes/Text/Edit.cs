namespace StyleReliability.CodeFixes;

/// <summary>One way to fix a finding: changes to the text, and the stretch of it to lay out afterwards.</summary>
internal sealed record Edit(IReadOnlyList<TextChange> Changes, TextSpan? Layout = null)
{
    public static TextChange Insert(int position, string text) => new(new(position, 0), text);

    /// <summary>Two edits clash when they change the same text in different ways.</summary>
    public bool Clashes(Edit other) =>
        Changes.Any(mine =>
            other.Changes.Any(theirs =>
                mine != theirs && mine.Span.Start < theirs.Span.End && theirs.Span.Start < mine.Span.End
            )
        );
}
