using StyleReliability.CodeFixes.Naming;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>Makes a method's name of a comment that says what to do, such as "Remove the stale entries".</summary>
internal static class CommentName
{
    private const int MaxWords = 6;

    private static readonly HashSet<string> LeadIns = IdentifierWords.Set(
        "now then first next finally also just we lets let s need to step and ok"
    );
    private static readonly HashSet<string> Dropped = IdentifierWords.Set(
        "a an the any all our its their each every some this these those"
    );

    // What follows one of these is a reason or a condition.
    private static readonly HashSet<string> Conjunctions = IdentifierWords.Set(
        "if so because since when unless while as but otherwise that which whether before after until only where based using"
    );

    // A name that is too long can end before one of these.
    private static readonly HashSet<string> Prepositions = IdentifierWords.Set(
        "to for from in into of on with by at and or"
    );

    public static string? Find(StatementSyntax statement)
    {
        var first = statement
            .GetLeadingTrivia()
            .FirstOrDefault(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia));
        var sentence = first.ToString().TrimStart([.. "/ 0123456789.)-"]).Split(['.', ',', ';', '(', '=', '"']).First();
        var words = IdentifierWords
            .Split(sentence.Split([" - "], StringSplitOptions.None)[0])
            .SkipWhile(LeadIns.Contains)
            .TakeWhile(word => !Conjunctions.Contains(word))
            .Where(word => !Dropped.Contains(word) && word.Length > 1)
            .ToList();
        if (words.Count > MaxWords)
            words = [.. words.Take(Math.Max(0, words.FindLastIndex(MaxWords, Prepositions.Contains)))];

        var isCode = CommentText.IsCode(first.ToString().TrimStart('/'));
        var isWhole =
            words.Count > 1 && !Prepositions.Contains(words.Last()) && words.Last() is not ("it" or "them" or "up");
        return isWhole && !isCode && Verbs.All.Contains(words[0]) ? PascalCase.FromWords(words) : null;
    }
}
