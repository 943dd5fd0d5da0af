namespace StyleReliability.Metrics.Razor;

internal enum RazorNodeKind
{
    /// <summary>Markup, or anything else that only holds other nodes.</summary>
    Container,

    /// <summary>A <c>@code</c> or <c>@functions</c> block.</summary>
    Members,

    /// <summary>Markup as a value, as in <c>header = @&lt;h1&gt;</c>.</summary>
    Template,

    /// <summary>A run of C# in a code block or a control structure.</summary>
    Code,

    /// <summary>A run of C# whose value is rendered, or that stands in an attribute.</summary>
    Expression,
}

/// <summary>What we need of a Razor compiler's intermediate tree, whichever version made it.</summary>
internal sealed record RazorNode(RazorNodeKind Kind, TextSpan Span, IReadOnlyList<RazorNode> Children)
{
    /// <summary>This node and all below it, in the order of the file.</summary>
    public IEnumerable<RazorNode> DescendantsAndSelf()
    {
        var pending = new Stack<RazorNode>([this]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            yield return node;
            for (var i = node.Children.Count - 1; i >= 0; i--)
                pending.Push(node.Children[i]);
        }
    }
}
