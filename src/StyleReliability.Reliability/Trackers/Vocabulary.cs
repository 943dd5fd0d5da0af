using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Trackers;

/// <summary>How one tracker, in one language, spells one meaning.</summary>
internal sealed record VocabularyEntry(
    Tracker Tracker,
    string Language,
    Meaning Meaning,
    string Spelling,
    string Source
)
{
    public string Key { get; } = NameSet.Key(Spelling);
}

/// <summary>The words of all trackers, from the data files beside this one. Earlier words rank higher.</summary>
internal static class Vocabulary
{
    // A stem this long also matches inside a word, as "changed" does in "changeddate".
    private const int MinStemLength = 5;
    private const char FirstIdeograph = '\u3000';

    public static IReadOnlyList<VocabularyEntry> Words { get; } = [.. Tracker.All.SelectMany(Read)];

    private static readonly ILookup<string, VocabularyEntry> ByKey = Words.ToLookup(word => word.Key);
    private static readonly ILookup<Meaning, VocabularyEntry> ByMeaning = Words.ToLookup(word => word.Meaning);

    public static IEnumerable<VocabularyEntry> WithKey(string key) => ByKey[key];

    public static NameSet NamesOf(params Meaning[] meanings) =>
        new(meanings.SelectMany(meaning => ByMeaning[meaning]).Select(word => word.Key));

    public static NameSet NamesOf(MeaningRange facet) => NamesOf(Array.FindAll(Enum.GetValues<Meaning>(), facet.Has));

    public static bool Means(string text, Meaning meaning) =>
        ByKey[NameSet.Key(text)].Any(word => word.Meaning == meaning);

    /// <summary>Whether a text starts with a word of this meaning, as "Change requests by clients" does.</summary>
    public static bool Opens(string text, Meaning meaning)
    {
        var key = NameSet.Key(text);
        return ByMeaning[meaning].Any(word => key.StartsWith(word.Key, StringComparison.Ordinal));
    }

    /// <summary>Whether a longer name has a word with this meaning in it.</summary>
    public static bool Mentions(string name, Meaning meaning)
    {
        var parts = Array.ConvertAll(NameSet.Words(name), NameSet.Key);
        bool IsStem(VocabularyEntry word) => word.Key.Length >= MinStemLength || word.Key[0] >= FirstIdeograph;
        bool IsIn(VocabularyEntry word, string part) =>
            IsStem(word) ? part.Contains(word.Key, StringComparison.Ordinal) : part == word.Key;
        return ByMeaning[meaning].Any(word => parts.Any(part => IsIn(word, part)));
    }

    private static IEnumerable<VocabularyEntry> Read(Tracker tracker)
    {
        var meanings = Enum.GetValues<Meaning>().ToDictionary(meaning => KebabCase(meaning));
        var file = tracker.Name.ToLowerInvariant().Replace(' ', '-') + ".tsv";
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream(file)!);
        reader.ReadLine();
        while (reader.ReadLine()?.Split('\t') is [_, var language, var meaning, var spelling, var source])
            yield return new(tracker, language, meanings[meaning], spelling, source);
    }
}
