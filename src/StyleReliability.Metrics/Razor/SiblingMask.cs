using System.Text.RegularExpressions;

namespace StyleReliability.Metrics.Razor;

/// <summary>
/// Breaks up long rows of sibling elements, since a Razor parser copies all earlier siblings for each one. Every so
/// often an element is left open, so that those after it become its children. Inside markup, that moves no C#.
/// </summary>
/// <remarks>Only the Razor parser sees a mask, and it has the length of the text.</remarks>
internal sealed class SiblingMask
{
    private const int MaxSiblings = 200;
    private const string Brace = "{";

    // No end tag closes a name that starts with this.
    private const char UnusedLetter = '\u0460';

    private static readonly string[] UnmatchedTagErrors = ["RZ1025", "RZ1026"];

    private static readonly Regex TagOrBrace = new(
        @"[{}]|</(?<end>[a-zA-Z][\w.:-]*)\s*>|<(?<void>area|br|col|embed|hr|img|input|link|meta|source|wbr)(?=[\s>])"
            + @"|<(?<start>[a-zA-Z][\w.:-]*)(?![^<>]*/>)"
    );

    private readonly string text;
    private readonly Stack<(string Name, int Start, int FirstChild)> open = new();
    private readonly Dictionary<string, int> openCounts = [];

    // The children of all that is open, outermost first.
    private readonly List<(int Start, TextSpan EndTag)> children = [];
    private char[]? masked;

    private SiblingMask(string text) => this.text = text;

    /// <summary>What the parser makes of the text, in less time.</summary>
    public static RazorDocument Parse(string text, Func<string, RazorDocument> parse)
    {
        if (Apply(text) is not { } masked)
            return parse(text);

        // Braces tell C# from markup only as a rule. An element that is left open directly in C# is an error.
        var document = parse(masked);
        return document.Errors.Any(error => UnmatchedTagErrors.Contains(error.Id)) ? parse(text) : document;
    }

    /// <summary><see langword="null"/> where no row is long.</summary>
    public static string? Apply(string text)
    {
        var mask = new SiblingMask(text);
        for (var match = TagOrBrace.Match(text); match.Success; match = match.NextMatch())
            mask.Read(match);

        mask.BreakUp(firstChild: 0);
        return mask.masked is null ? null : new(mask.masked);
    }

    private void Read(Match match)
    {
        if (match.Value == Brace)
            Open(Brace, match.Index);
        else if (match.Groups["start"] is { Success: true } start)
            Open(start.Value, start.Index);
        else if (match.Groups["void"] is { Success: true } lone)
            children.Add((lone.Index, default));
        else
            Close(match.Groups["end"] is { Success: true } end ? end.Value : Brace, new(match.Index, match.Length));
    }

    private void Open(string name, int start)
    {
        open.Push((name, start, children.Count));
        openCounts[name] = openCounts.TryGetValue(name, out var count) ? count + 1 : 1;
    }

    private void Close(string name, TextSpan endTag)
    {
        if (!openCounts.TryGetValue(name, out var count) || count == 0)
            return;

        // What never closed, such as a type argument, leaves its children to what does.
        while (open.Peek().Name != name)
            openCounts[open.Pop().Name]--;

        var (_, start, firstChild) = open.Pop();
        openCounts[name]--;
        if (name != Brace)
            BreakUp(firstChild);

        children.RemoveRange(firstChild, children.Count - firstChild);

        // A script has no elements in it only under its own name.
        if (name != Brace && !name.Equals("script", StringComparison.OrdinalIgnoreCase))
            children.Add((start, endTag));
    }

    // The parser recurses, so a very long row must not become as deep.
    private void BreakUp(int firstChild)
    {
        var step = Math.Max(MaxSiblings, (int)Math.Sqrt(children.Count - firstChild));
        for (var child = firstChild + step; child < children.Count; child += step)
        {
            var (start, endTag) = children[child];
            masked ??= text.ToCharArray();
            masked[start] = UnusedLetter;
            for (var at = endTag.Start; at < endTag.End; at++)
                masked[at] = char.IsWhiteSpace(text[at]) ? text[at] : ' ';
        }
    }
}
