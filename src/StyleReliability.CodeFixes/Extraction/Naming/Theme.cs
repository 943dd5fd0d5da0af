using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Naming;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>Finds the word or two that a run keeps coming back to, and the rest of its member does not.</summary>
internal static class Theme
{
    private const int MinMentions = 3;
    private const double MinShareOfMentions = 0.7;
    private const double MinCoverage = 0.8;
    private const double WeightOfPair = 1.4;
    private const int MinLetters = 3;

    private static readonly HashSet<string> Plain = IdentifierWords.Set(
        "get set add has is can should try not and for from the with new old var value values result results item items list count "
            + "length index info data state context options option type name names string text temp tmp current next last first all any "
            + "use enable enabled allow supports supported requested request max min log logger error warning debug information found "
            + "create update append write read check process handle parse remove start end success valid builder helper args key keys null"
    );

    /// <summary>In Pascal case; <see langword="null"/> where it has no one theme.</summary>
    public static string? Find(BoundRun run)
    {
        var inRun = run
            .Nodes.OfType<SimpleNameSyntax>()
            .Where(name => !IsOfFramework(name, run.Model))
            .SelectMany(name => PhrasesOf(name).Select(phrase => (Phrase: phrase, name.SpanStart)));
        var inMember = run
            .Member.Node.DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .SelectMany(PhrasesOf)
            .ToLookup(phrase => phrase);
        var ownWords = new HashSet<string>(
            IdentifierWords.Split((run.Member.Node as MethodDeclarationSyntax)?.Identifier.ValueText ?? "")
        );
        var scored =
            from same in inRun.ToLookup(mention => mention.Phrase, mention => mention.SpanStart)
            let mentions = same.Count()
            let share = (double)mentions / inMember[same.Key].Count()
            let coverage = CoverageOf(same, run)
            where
                mentions >= MinMentions
                && share >= MinShareOfMentions
                && coverage >= MinCoverage
                && !ownWords.Contains(same.Key)
            orderby Math.Sqrt(mentions) * share * coverage * (same.Key.Contains(' ') ? WeightOfPair : 1) descending
            select same.Key;
        return scored.FirstOrDefault() is { } best ? PascalCase.FromWords(best.Split(' ')) : null;
    }

    // The share of the run that is in statements which mention it.
    private static double CoverageOf(IEnumerable<int> mentions, BoundRun run) =>
        (double)
            run
                .Run.Statements.Where(statement => mentions.Any(statement.Span.Contains))
                .Sum(statement => statement.Span.Length) / run.Run.Statements.Sum(statement => statement.Span.Length);

    private static bool IsOfFramework(SimpleNameSyntax name, SemanticModel model) =>
        name is IdentifierNameSyntax { IsVar: true }
        || model.GetSymbolInfo(name).Symbol
            is { DeclaringSyntaxReferences.IsEmpty: true, ContainingNamespace: { } space }
            && space.ToString().StartsWithAny(["System", "Microsoft"]);

    private static IEnumerable<string> PhrasesOf(SimpleNameSyntax name)
    {
        var words = IdentifierWords.Split(name.Identifier.ValueText).ToList();
        bool Tells(string word) => word.Length >= MinLetters && !Plain.Contains(word);
        var pairs = words.Zip(words.Skip(1), (first, second) =>
            Tells(first) && Tells(second) ? $"{first} {second}" : null
        );
        return words.Where(Tells).Concat(pairs.OfType<string>());
    }
}
