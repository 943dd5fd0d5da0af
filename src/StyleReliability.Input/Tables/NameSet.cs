using System.Text;

namespace StyleReliability.Input.Tables;

/// <summary>
/// The spellings of a column's name or of a cell's value, best first. Case, accents, spaces and punctuation never
/// matter.
/// </summary>
internal sealed class NameSet
{
    private const int MaxNameLength = 80;

    private readonly OrderedDictionary<string, int> ranks = [];

    public NameSet(params IEnumerable<string> spellings)
    {
        foreach (var spelling in spellings)
            ranks.TryAdd(Key(spelling), ranks.Count);
    }

    /// <summary>From a list whose spellings are parted by white space.</summary>
    public static NameSet Parse(string list) => new(list.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The letters and digits in lower case. A name with none, such as "#", stays as it is.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (char.IsLetterOrDigit(letter))
                key.Append(Plain(char.ToLowerInvariant(letter)));
        }

        return key.Length > 0 ? key.ToString() : text.Trim();
    }

    /// <summary>The key without a remark in brackets, such as the unit in "Time (h)".</summary>
    public static string BareKey(string text) =>
        Key(text.IndexOfAny(['(', '[', ',', '（']) is > 0 and var remark ? text[..remark] : text);

    public static string[] Words(string text) =>
        string.Concat(text.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static NameSet Union(params IEnumerable<NameSet> all) => new(all.SelectMany(names => names.ranks.Keys));

    public bool Has(string text) => Rank(text) >= 0;

    /// <summary>The place of the text in the list, or -1.</summary>
    public int Rank(string text)
    {
        if (text.Length is 0 or > MaxNameLength)
            return -1;
        return ranks.TryGetValue(Key(text), out var rank) ? rank : ranks.GetValueOrDefault(BareKey(text), -1);
    }

    private static char Plain(char letter)
    {
        const string accented = "àáâãäçèéêëìíîïñòóôõöùúûüё";
        const string plain = "aaaaaceeeeiiiinooooouuuuе";
        return char.IsAscii(letter) || !accented.Contains(letter) ? letter : plain[accented.IndexOf(letter)];
    }
}
