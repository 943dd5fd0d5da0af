namespace StyleReliability.Metrics.Variants;

/// <summary>
/// Parses a file as a few sets of symbols would see it, until every branch that parses has been active once.
/// </summary>
/// <remarks>The conditions are overwritten in place, so all trees have the same positions and need only one
/// symbol.</remarks>
internal sealed class VariantTrees
{
    private const int MaxVariants = 8;
    private const int MaxRetries = 4;

    // Two letters that no program uses as symbols. Only the first is defined.
    private const string On = "\u0470";
    private const string Off = "\u0460";

    private readonly SourceText text;
    private readonly CSharpParseOptions options;
    private readonly List<ConditionalBranch> branches;
    private readonly List<HashSet<ConditionalBranch>> tried = [];

    public VariantTrees(SyntaxTree first)
    {
        text = first.GetText();
        options = ((CSharpParseOptions)first.Options).WithPreprocessorSymbols(On);
        branches = ConditionalBranch.AllOf(first.GetRoot(), text);
        tried.Add([.. branches.Where(branch => branch.IsSeen)]);
    }

    public static Diagnostic? FirstError(SyntaxTree tree) => Errors(tree).FirstOrDefault();

    /// <summary>The variants besides the first.</summary>
    public IEnumerable<SyntaxTree> Others()
    {
        var passes = 0;
        while (passes++ < MaxVariants && Unseen() is var taken && taken.Any(branch => !branch.IsSeen))
        {
            if (Parsed(Unseen) is { } tree)
                yield return tree;
        }

        // Each branch has now been seen, but perhaps not beside the other large ones of its procedure.
        if (Parsed(Heaviest) is { } heaviest)
            yield return heaviest;
        if (passes > MaxVariants && Parsed(Rest) is { } rest)
            yield return rest;
    }

    // #error is a message, and no fault.
    private static IEnumerable<Diagnostic> Errors(SyntaxTree tree) =>
        tree.GetRoot().ContainsDiagnostics
            ? tree.GetDiagnostics().Where(found => found is { Severity: DiagnosticSeverity.Error, Id: not "CS1029" })
            : [];

    // Roslyn searches the earlier directives for each symbol, so a constant is much faster where there is room for one.
    private static string ConditionFor(bool isTaken, int room)
    {
        var (constant, symbol) = isTaken ? ("true", On) : ("false", Off);
        return constant.Length <= room ? constant : symbol;
    }

    private HashSet<ConditionalBranch> Unseen()
    {
        Reconsider();
        return new SymbolSolver(group => group.Where(branch => branch.IsWanted)).From(branches[0]);
    }

    private HashSet<ConditionalBranch> Heaviest() =>
        new SymbolSolver(group => group.Where(branch => branch.IsSeen).OrderByDescending(branch => branch.Weight)).From(
            branches[0]
        );

    // A very long chain of #elif gets one last variant in which all that is left is active at once.
    private HashSet<ConditionalBranch> Rest()
    {
        Reconsider();
        return
        [
            .. branches.Where(branch => branch.IsWanted && !branch.Condition.IsKind(SyntaxKind.FalseLiteralExpression)),
        ];
    }

    private void Reconsider()
    {
        for (var i = branches.Count - 1; i >= 0; i--)
            branches[i].Reconsider();
    }

    private SyntaxTree? Parsed(Func<HashSet<ConditionalBranch>> choose)
    {
        for (var retry = 0; retry <= MaxRetries; retry++)
        {
            var taken = choose();
            if (tried.Exists(taken.SetEquals))
                return null;
            tried.Add(taken);

            var variant = Rewritten(taken);
            var tree = BracketDepth.FirstTooDeep(variant) < 0 ? CSharpSyntaxTree.ParseText(variant, options) : null;
            if (tree is null)
                return null;
            if (FirstError(tree) is null)
            {
                foreach (var branch in taken)
                    branch.IsSeen = true;
                return tree;
            }

            Blame(taken, tree);
        }

        return null;
    }

    // An error belongs to the new branch that holds it. Failing any, the first one belongs to the last new branch
    // before it.
    private void Blame(HashSet<ConditionalBranch> taken, SyntaxTree tree)
    {
        var fresh = branches.FindAll(branch => taken.Contains(branch) && !branch.IsSeen);
        var places = Errors(tree).Select(error => error.Location.SourceSpan.Start).OrderBy(place => place).ToList();
        ConditionalBranch? Before(int place) =>
            fresh.ElementAtOrDefault(fresh.CountBefore(place + 1, branch => branch.Span.Start) - 1);
        if ((Before(places[0]) ?? fresh.FirstOrDefault()) is { } first)
            first.IsBroken = true;

        // Later errors may be echoes of the first, so they condemn only a branch that holds them and is plainly prose.
        var holders = places.Select(place =>
            Before(place) is { Inside.Count: 0 } branch && branch.Span.Contains(place) ? branch : null
        );
        foreach (var branch in holders.OfType<ConditionalBranch>().Distinct())
            branch.IsBroken |= !LooksLikeCode(branch);
    }

    private bool LooksLikeCode(ConditionalBranch branch) =>
        text.ToString(branch.Span).IndexOfAny([';', '{', '}', ',']) >= 0;

    private string Rewritten(HashSet<ConditionalBranch> taken)
    {
        var letters = text.ToString().ToCharArray();
        void Write(TextSpan span, string word)
        {
            for (var at = span.Start; at < span.End; at++)
            {
                if (!SyntaxFacts.IsNewLine(letters[at]))
                    letters[at] = at - span.Start < word.Length ? word[at - span.Start] : ' ';
            }
        }

        foreach (var branch in branches.Where(branch => branch.Condition is not null))
            Write(branch.Condition!.Span, ConditionFor(taken.Contains(branch), branch.Condition.Span.Length));

        // Where several branches of one #if are taken, all between them is blanked.
        foreach (var group in branches.SelectMany(branch => branch.Inside.OfType<List<ConditionalBranch>>()))
        {
            var chosen = group.FindAll(taken.Contains);
            for (var i = 1; i < chosen.Count; i++)
                Write(TextSpan.FromBounds(chosen[i - 1].Span.End, chosen[i].Span.Start), "");
        }

        return new(letters);
    }
}
