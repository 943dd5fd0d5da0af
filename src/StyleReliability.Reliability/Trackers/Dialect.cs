using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Trackers;

/// <summary>
/// The tracker and the language of an export. Its own words come first, then the usual ones, then all others.
/// </summary>
internal sealed record Dialect(Tracker Tracker, string Language)
{
    private const int MaxSpellingLength = 80;

    /// <summary>The one that has all of its tracker's signs in the header, and that explains most of it.</summary>
    public static Dialect Detect(IEnumerable<string> header)
    {
        var words = header
            .SelectMany(name => new[] { name, FieldPath.FieldOf(name) })
            .Select(NameSet.Key)
            .Distinct()
            .SelectMany(Vocabulary.WithKey)
            .Where(word => word.Tracker != Tracker.Any && MeaningRange.Column.Has(word.Meaning));
        var best = words
            .GroupBy(word => new Dialect(word.Tracker, word.Language))
            .Where(found => found.Key.Tracker.TellingColumns.All(sign => found.Any(word => Shows(word, sign))))
            .MaxBy(found => found.Count());
        return best?.Key ?? new(Tracker.Any, "");
    }

    /// <summary>How to get the date of creation out of the tracker.</summary>
    public string Advice
    {
        get
        {
            var created = Vocabulary.Words.FirstOrDefault(word => IsOwn(word) && word.Meaning == Meaning.Created);
            return Tracker.Advice.Replace("{0}", Quote(created?.Spelling ?? ""), StringComparison.Ordinal);
        }
    }

    /// <summary>
    /// What a text may mean, with a remark in brackets ignored if need be. A name such as "Found" has two meanings.
    /// </summary>
    public List<VocabularyEntry> Lookup(string text, MeaningRange facet)
    {
        if (text.Length is 0 or > MaxSpellingLength)
            return [];
        return Closest(NameSet.Key(text), facet) is [_, ..] exact ? exact : Closest(NameSet.BareKey(text), facet);
    }

    public Meaning? MeaningOf(string text, MeaningRange facet) => Lookup(text, facet).FirstOrDefault()?.Meaning;

    /// <summary>0 for its own words, 1 for the usual ones, and 2 for those of other trackers and languages.</summary>
    public int DistanceOf(VocabularyEntry word)
    {
        if (IsOwn(word))
            return 0;
        return word.Tracker == Tracker.Any ? 1 : 2;
    }

    // An export that lacks the date of creation still shows its origin by that of the last change.
    private static bool Shows(VocabularyEntry word, Meaning sign) =>
        word.Meaning == sign || (word.Meaning, sign) is (Meaning.Changed, Meaning.Created);

    private bool IsOwn(VocabularyEntry word) => word.Tracker == Tracker && word.Language == Language;

    // "#" is Redmine's id, but elsewhere it numbers the rows or counts the notes.
    private List<VocabularyEntry> Closest(string key, MeaningRange facet)
    {
        var words = Vocabulary
            .WithKey(key)
            .Where(word => facet.Has(word.Meaning) && (IsOwn(word) || key != "#"))
            .ToList();
        var nearest = words.MinBy(DistanceOf);
        return words.FindAll(word => word.Tracker == nearest!.Tracker && word.Language == nearest.Language);
    }
}
