using Microsoft.CodeAnalysis.Text;
using StyleReliability.Metrics.Razor;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Scanning.Measuring.Summaries;

/// <summary>
/// One variant of a file while its tree is at hand, with the way back to the lines that its author wrote.
/// </summary>
internal sealed record ParsedFile(SourceFile File, RazorFile? Razor)
{
    /// <summary>Counted from 1.</summary>
    public int LineOf(int position) => Razor?.LineOf(position) ?? File.Layout.LineOf(position) + 1;

    public IEnumerable<int> LinesOf(TextSpan span) =>
        Enumerable.Range(LineOf(span.Start), Math.Max(0, LineOf(span.End) - LineOf(span.Start) + 1));

    public int PositionOf(int position) => Razor?.PositionOf(position) ?? position;
}
