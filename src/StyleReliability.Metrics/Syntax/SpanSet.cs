namespace StyleReliability.Metrics.Syntax;

/// <summary>A set of text positions with logarithmic look-up.</summary>
internal sealed class SpanSet
{
    private readonly List<TextSpan> merged = [];

    public SpanSet(IEnumerable<TextSpan> spans)
    {
        foreach (var span in spans.OrderBy(span => span.Start))
        {
            var last = merged.Count - 1;
            if (last < 0 || span.Start > merged[last].End)
                merged.Add(span);
            else
                merged[last] = TextSpan.FromBounds(merged[last].Start, Math.Max(merged[last].End, span.End));
        }
    }

    public bool Contains(int position)
    {
        var index = merged.CountBefore(position + 1, span => span.Start) - 1;
        return index >= 0 && merged[index].Contains(position);
    }
}
