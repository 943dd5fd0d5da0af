using System.Text.RegularExpressions;

namespace StyleReliability.Metrics.Variants;

/// <summary>The code after an <c>#if</c>, <c>#elif</c> or <c>#else</c>, or a whole file.</summary>
internal sealed class ConditionalBranch(BranchingDirectiveTriviaSyntax? directive, int start)
{
    private const int DecisionWeight = 4;

    /// <summary><see langword="null"/> for an <c>#else</c> and for the file.</summary>
    public ExpressionSyntax? Condition { get; } = (directive as ConditionalDirectiveTriviaSyntax)?.Condition;

    public TextSpan Span { get; private set; } = new(start, 0);

    /// <summary>
    /// Each a list of the branches of one <c>#if</c>, or a <c>#define</c> or <c>#undef</c>, in order.
    /// </summary>
    public List<object> Inside { get; } = [];

    /// <summary>Whether it was active in a variant that has been measured.</summary>
    public bool IsSeen { get; set; } = directive is null or { IsActive: true, BranchTaken: true };

    /// <summary>Whether it does not parse, and so is never taken.</summary>
    public bool IsBroken { get; set; }

    /// <summary>Whether it, or a branch inside it, is still to be measured.</summary>
    public bool IsWanted { get; private set; }

    /// <summary>Roughly how much it adds to the size and the complexity of the code around it.</summary>
    public int Weight { get; private set; }

    public IEnumerable<ConditionalBranch> Children =>
        Inside.OfType<List<ConditionalBranch>>().SelectMany(group => group);

    /// <summary>All branches of a file, with the file itself first, and each before those inside it.</summary>
    public static List<ConditionalBranch> AllOf(SyntaxNode root, SourceText text)
    {
        List<ConditionalBranch> all = [new(null, 0)];
        var open = new Stack<ConditionalBranch>(all);
        foreach (var trivia in root.DescendantTrivia(node => node.ContainsDirectives))
        {
            if (trivia.IsDirective)
                Take((DirectiveTriviaSyntax)trivia.GetStructure()!, open, all, text);
        }

        return all;
    }

    /// <summary>Call it on the branches inside first.</summary>
    public void Reconsider() => IsWanted = !IsBroken && (!IsSeen || Children.Any(child => child.IsWanted));

    private static void Take(
        DirectiveTriviaSyntax directive,
        Stack<ConditionalBranch> open,
        List<ConditionalBranch> all,
        SourceText text
    )
    {
        var ends = directive is ElifDirectiveTriviaSyntax or ElseDirectiveTriviaSyntax or EndIfDirectiveTriviaSyntax;
        if (ends && open.Count == 1)
            return;
        if (ends)
            open.Pop().Close(directive.FullSpan.Start, text);
        if (directive is DefineDirectiveTriviaSyntax or UndefDirectiveTriviaSyntax)
            open.Peek().Inside.Add(directive);
        if (directive is not BranchingDirectiveTriviaSyntax branching)
            return;

        var inside = open.Peek().Inside;
        if (!ends)
            inside.Add(new List<ConditionalBranch>());
        var branch = new ConditionalBranch(branching, directive.FullSpan.End);
        ((List<ConditionalBranch>)inside[inside.Count - 1]).Add(branch);
        all.Add(branch);
        open.Push(branch);
    }

    private static int WeightOf(string code) =>
        code.Count(letter => letter == ';')
        + DecisionWeight * Regex.Matches(code, @"(?<!#\s*)\b(if|for|foreach|while|case|catch)\b|&&|\|\||\?").Count;

    // Only the text outside the inner branches is read, so that deep nesting stays linear.
    private void Close(int end, SourceText text)
    {
        Span = TextSpan.FromBounds(Span.Start, end);
        var at = Span.Start;
        foreach (var group in Inside.OfType<List<ConditionalBranch>>())
        {
            Weight +=
                WeightOf(text.ToString(TextSpan.FromBounds(at, group[0].Span.Start)))
                + group.Max(branch => branch.Weight);
            at = group[group.Count - 1].Span.End;
        }

        Weight += WeightOf(text.ToString(TextSpan.FromBounds(at, end)));
    }
}
