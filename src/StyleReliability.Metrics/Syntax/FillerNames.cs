namespace StyleReliability.Metrics.Syntax;

/// <summary>Tells a name that only counts off a piece of a procedure from one that says what the piece does.</summary>
internal static class FillerNames
{
    // A longer number, as in "H264", counts nothing off.
    private const int MaxDigitsOfSeries = 2;

    private static readonly HashSet<string> Fillers = IdentifierWords.Set(
        "part piece chunk step stage phase block section segment fragment portion slice half split extracted helper "
            + "aux sub method func function proc routine stuff thing temp tmp foo bar baz rest remainder continue "
            + "continued cont continuation more then one two three four five six seven eight nine ten first second "
            + "third fourth fifth sixth seventh eighth ninth tenth eleven twelve ii iii iv vi vii viii ix xi xii "
            + "qux quux misc other another again alpha beta gamma delta"
    );

    // These can make a fair name, as in "DoWork", but add nothing to a filler.
    private static readonly HashSet<string> VagueWords = IdentifierWords.Set(
        "do run process handle execute work code logic body inner new next last the of async"
    );

    /// <summary>Whether it has a number, a letter or a word such as "Part", and no telling word but its caller's.</summary>
    public static bool SaysNothing(string name, string caller)
    {
        var added = IdentifierWords.SplitWithNumbers(name).Except(IdentifierWords.SplitWithNumbers(caller)).ToList();
        return added.Exists(IsFiller) && added.TrueForAll(word => IsFiller(word) || VagueWords.Contains(word));
    }

    /// <summary>The names before and after it in a series, such as <c>Load1</c> and <c>Load3</c> for <c>Load2</c>.</summary>
    public static IEnumerable<string> NeighboursInSeries(string name)
    {
        var last = name[name.Length - 1];
        var stem = name.Substring(0, name.Length - 1);
        var digits = name.Reverse().TakeWhile(char.IsDigit).Count();
        var isCounted = digits is > 0 and <= MaxDigitsOfSeries || last is >= 'A' and <= 'H';
        return isCounted ? [stem + (char)(last - 1), stem + (char)(last + 1)] : [];
    }

    private static bool IsFiller(string word) => word.Length == 1 || char.IsDigit(word[0]) || Fillers.Contains(word);
}
