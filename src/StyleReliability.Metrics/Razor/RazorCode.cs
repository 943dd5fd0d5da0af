namespace StyleReliability.Metrics.Razor;

/// <summary>Where a Razor file has the C# that is measured.</summary>
internal sealed class RazorCode
{
    private const string UnclosedBlock = "RZ1006";

    private readonly string text;
    private readonly bool readsTemplates;
    private RazorNode? lastCSharp;

    private RazorCode(RazorNode root, string text, bool readsTemplates)
    {
        this.text = text;
        this.readsTemplates = readsTemplates;
        Collect(root, Blocks);
    }

    /// <summary>The C# of <c>@code</c> and <c>@functions</c>.</summary>
    public List<TextSpan> Members { get; } = [];

    /// <summary>That of code blocks and control structures.</summary>
    public List<TextSpan> Blocks { get; } = [];

    /// <summary>The C# that takes the place of a template, as in <c>header = @&lt;h1&gt;</c>, by position.</summary>
    public Dictionary<int, string> StandIns { get; } = [];

    /// <summary>Where the Razor parser first failed.</summary>
    public int? ErrorPosition { get; private init; }

    public static RazorCode FromDocument(RazorDocument document, string text) =>
        new(document.Root, text, readsTemplates: true)
        {
            ErrorPosition = document.Errors.Min(error => (int?)error.Position),
        };

    /// <summary>As an edition without <see cref="Capability.CurrentRazor"/> sees it.</summary>
    public static RazorCode FromRazor6(RazorDocument document, string text) =>
        new(document.Root, text, readsTemplates: false)
        {
            ErrorPosition = document.Errors.FirstOrDefault(error => error.Id == UnclosedBlock)?.Position,
        };

    private void Collect(RazorNode node, List<TextSpan> into)
    {
        switch (node.Kind)
        {
            case RazorNodeKind.Code when !node.Span.IsEmpty:
                into.Add(node.Span);
                lastCSharp = node;
                break;
            case RazorNodeKind.Expression:
                lastCSharp = node;
                break;
            case RazorNodeKind.Template when !readsTemplates:
                StandIns[node.Span.Start] = "_";
                break;
            case RazorNodeKind.Template when lastCSharp?.Kind == RazorNodeKind.Code:
                CollectTemplate(node, into);
                break;
            default:
                CollectChildren(node, node.Kind == RazorNodeKind.Members ? Members : into);
                break;
        }
    }

    private void CollectChildren(RazorNode node, List<TextSpan> into)
    {
        foreach (var child in node.Children)
            Collect(child, into);
    }

    // A template that holds code is a lambda, as the compiler writes it. Any other is only a value.
    private void CollectTemplate(RazorNode template, List<TextSpan> into)
    {
        var start = NextNonBlank(into[into.Count - 1].End);
        var countBefore = into.Count;
        CollectChildren(template, into);

        var holdsCode = into.Count > countBefore;
        StandIns[start] = holdsCode ? "_=>{" : "_";
        if (holdsCode)
            StandIns[NextNonBlank(into[into.Count - 1].End)] = "}";
    }

    private int NextNonBlank(int position)
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
            position++;
        return position;
    }
}
