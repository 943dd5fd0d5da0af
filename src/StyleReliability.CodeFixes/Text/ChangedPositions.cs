namespace StyleReliability.CodeFixes.Text;

/// <summary>Follows positions through changes to a text.</summary>
internal static class ChangedPositions
{
    /// <summary>What is inserted at either end of the span becomes part of it.</summary>
    public static TextSpan Follow(this IReadOnlyList<TextChange> changes, TextSpan span)
    {
        int Growth(Func<TextChange, bool> isBefore) =>
            changes.Where(isBefore).Sum(change => change.NewText!.Length - change.Span.Length);
        var start = span.Start + Growth(change => change.Span.Start < span.Start && change.Span.End <= span.Start);
        return TextSpan.FromBounds(start, Math.Max(start, span.End + Growth(change => change.Span.End <= span.End)));
    }
}
