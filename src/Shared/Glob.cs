namespace StyleReliability;

/// <summary>A pattern for paths, with <c>*</c>, <c>?</c>, <c>[a-z]</c> and <c>**</c> as in <c>.gitignore</c>.</summary>
internal sealed class Glob
{
    private const string AnyFolders = "**";

    private readonly string[] parts;

    /// <summary>
    /// A backslash is a slash, as Windows users write it, unless it escapes a bracket, "!", "#" or a space.
    /// </summary>
    public Glob(string pattern)
    {
        var slashed = string.Concat(
            pattern.Select((letter, i) => letter == '\\' && !Escapes(pattern, i) ? '/' : letter)
        );
        NeedsFolder = slashed.LastOrDefault() == '/';
        IsAnchored = slashed.TrimEnd('/').Contains('/');
        var written = Array.FindAll(slashed.Split('/'), part => part is not ("" or "."));

        // "a/**" is all that is in a, and not a itself.
        if (written.LastOrDefault() == AnyFolders)
            written = [.. written, "*"];
        parts = IsAnchored ? written : [AnyFolders, .. written];
    }

    /// <summary>Whether it has a slash, and so does not match at any depth.</summary>
    public bool IsAnchored { get; }

    public bool NeedsFolder { get; }

    /// <summary>Whether it starts with "..".</summary>
    public bool ReachesUp => parts.FirstOrDefault() == "..";

    /// <summary>The names of folders and files that stand in every path which it matches.</summary>
    public IEnumerable<string> FixedNames =>
        parts.Where(part => part != ".." && !HasWildcard(part) && !part.Contains('\\'));

    public static bool HasWildcard(string text) => text.Any(letter => letter is '*' or '?' or '[');

    public bool Matches(string[] path) =>
        Wild(
            parts.Length,
            path.Length,
            at => parts[at] == AnyFolders,
            (at, i) => MatchesName(parts[at], path[i]) ? at + 1 : -1
        );

    private static bool Escapes(string pattern, int at) =>
        at + 1 < pattern.Length && pattern[at + 1] is '[' or ']' or '!' or '#' or ' ';

    private static bool MatchesName(string pattern, string name) =>
        Wild(pattern.Length, name.Length, at => pattern[at] == '*', (at, i) => After(pattern, at, name[i]));

    // Only the last star is ever tried again, so no pattern takes exponential time.
    private static bool Wild(int patternLength, int length, Func<int, bool> isStar, Func<int, int, int> after)
    {
        var at = 0;
        var next = 0;
        (int At, int Next)? star = null;
        while (next < length)
        {
            if (at < patternLength && isStar(at))
                star = (++at, next);
            else if (at < patternLength && after(at, next) is >= 0 and var moved)
            {
                at = moved;
                next++;
            }
            else if (star is var (resume, taken))
            {
                at = resume;
                next = taken + 1;
                star = (at, next);
            }
            else
                return false;
        }

        return Enumerable.Range(at, patternLength - at).All(isStar);
    }

    /// <summary>Where the pattern goes on after it has matched one letter, or -1.</summary>
    private static int After(string pattern, int at, char letter) =>
        pattern[at] switch
        {
            '?' => at + 1,
            '\\' => pattern[at + 1] == letter ? at + 2 : -1,
            '[' => AfterSet(pattern, at + 1, letter),
            var own => own == letter ? at + 1 : -1,
        };

    private static int AfterSet(string pattern, int at, char letter)
    {
        var isNegated = at < pattern.Length && pattern[at] is '!' or '^';
        var first = isNegated ? at + 1 : at;
        var end = first < pattern.Length ? pattern.IndexOf(']', first + 1) : -1;
        var holds = false;
        for (var i = first; i < end; i++)
        {
            var isRange = i + 2 < end && pattern[i + 1] == '-';
            holds |= isRange ? letter >= pattern[i] && letter <= pattern[i + 2] : letter == pattern[i];
            i += isRange ? 2 : 0;
        }

        return end >= 0 && holds != isNegated ? end + 1 : -1;
    }
}
