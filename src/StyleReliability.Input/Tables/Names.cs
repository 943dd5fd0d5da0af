namespace StyleReliability.Input.Tables;

/// <summary>
/// The spellings of a column's name or of a cell's value, best first. Case, spaces and punctuation never matter.
/// </summary>
internal sealed class Names(string list)
{
    private readonly string[] keys = list.Split(' ');

    public static string Key(string text) =>
        string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant().Replace('ё', 'е');

    /// <summary>The key without a remark in brackets, such as the unit in "Time (h)".</summary>
    public static string BareKey(string text) =>
        Key(text.IndexOfAny(['(', '[', ',']) is > 0 and var remark ? text[..remark] : text);

    public static string[] Words(string text) =>
        string.Concat(text.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static Names Union(params Names[] all) => new(string.Join(' ', all.SelectMany(names => names.keys)));

    /// <summary>A header's name that was given on the command line, and so is known too.</summary>
    public Names With(string? name) => name is null ? this : new(string.Join(' ', keys.Append(Key(name))));

    public bool Has(string text) => Rank(text) >= 0;

    /// <summary>The place of the text in the list, or -1.</summary>
    public int Rank(string text)
    {
        const int longestName = 80;
        if (text.Length is 0 or > longestName)
            return -1;
        return Array.IndexOf(keys, Key(text)) is >= 0 and var exact ? exact : Array.IndexOf(keys, BareKey(text));
    }
}
