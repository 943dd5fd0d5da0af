using StyleReliability.CodeFixes.Naming;

namespace StyleReliability.CodeFixes.Extraction.Naming;

/// <summary>The verbs with which names of methods, and comments that could be one, begin.</summary>
internal static class Verbs
{
    public static readonly HashSet<string> All = IdentifierWords.Set(
        "add adjust append apply assign attach bind build cache calculate cancel check choose clean clear close collect combine "
            + "compare compute configure connect convert copy count create decode delete deserialize detect determine dispose download draw drop "
            + "emit encode ensure enumerate evaluate execute expand extract fetch fill filter find finish fix flush format gather generate "
            + "get group handle hide import index initialize insert invoke join load locate log look map mark match merge move normalize "
            + "notify open order parse pick populate prepare print process prune publish purge push queue read rebuild record refresh register "
            + "release reload remove rename render replace report reset resolve restore retrieve run save scan search select send serialize set setup "
            + "show skip sort split start stop store strip sum swap sync translate trim update upload validate verify wait write"
    );

    // A part of a method that does one of these does not do the same.
    private static readonly HashSet<string> OfWholeJob = IdentifierWords.Set(
        "get find run execute invoke start stop handle process create"
    );

    /// <summary>The first word of a method's name, where its parts do the same to less, as those of "WriteTable" do.</summary>
    public static string? SharedWithParts(string method) =>
        IdentifierWords.Split(method).FirstOrDefault(word => word != "try") is { } verb
        && All.Contains(verb)
        && !OfWholeJob.Contains(verb)
            ? PascalCase.FromWords([verb])
            : null;
}
