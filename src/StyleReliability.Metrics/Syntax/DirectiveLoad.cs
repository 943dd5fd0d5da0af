namespace StyleReliability.Metrics.Syntax;

/// <summary>
/// Finds text whose directives would keep Roslyn's parser very long, before it is parsed. For the symbol of each
/// <c>#if</c> and <c>#elif</c>, it searches all earlier directives but those of finished blocks.
/// </summary>
internal static class DirectiveLoad
{
    /// <summary>The longest chain of <c>#elif</c> that is parsed. Other directives may take as many steps.</summary>
    public const int MaxBranches = 20_000;

    private const long MaxSteps = (long)MaxBranches * (MaxBranches + 1) / 2;

    public static bool IsTooHeavy(string text)
    {
        var blocks = new Stack<int>();
        var (searched, steps) = (0, 0L);
        foreach (var name in DirectiveNames(text))
        {
            if (name is "if" or "region")
                blocks.Push(searched);

            searched = name is "endif" or "endregion" && blocks.Count > 0 ? blocks.Pop() : searched + 1;
            if (name is "if" or "elif")
                steps += searched;
        }

        return steps > MaxSteps;
    }

    private static IEnumerable<string> DirectiveNames(string text)
    {
        for (var at = text.IndexOf('#'); at >= 0; at = text.IndexOf('#', at + 1))
        {
            if (StartsLine(text, at))
                yield return WordAt(text, at + 1);
        }
    }

    private static bool StartsLine(string text, int at)
    {
        while (at > 0 && text[at - 1] is ' ' or '\t')
            at--;
        return at == 0 || SyntaxFacts.IsNewLine(text[at - 1]);
    }

    private static string WordAt(string text, int start)
    {
        while (start < text.Length && text[start] is ' ' or '\t')
            start++;

        var end = start;
        while (end < text.Length && char.IsLetter(text[end]))
            end++;
        return text.Substring(start, end - start);
    }
}
