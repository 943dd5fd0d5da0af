using System.Globalization;
using System.Text.RegularExpressions;
using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Releases;

/// <summary>A version as a tracker writes it, such as "4.2.1", "Release 4.2" or "Aurora".</summary>
/// <param name="Numbers">Its dotted numbers; none for a name such as "Aurora".</param>
internal sealed partial record VersionName(string Text, long[] Numbers)
{
    // Bugzilla's defaults for a version and a milestone, and what people write in an empty cell.
    private static readonly NameSet Placeholders = new(
        "unspecified",
        "---",
        "-",
        "none",
        "n/a",
        "unknown",
        "?",
        "#N/A",
        "#REF!"
    );

    // A line of development, alone or before a revision, as in "svn r1234".
    private static readonly NameSet Branches = new("master", "trunk", "git", "svn", "cvs", "head");

    // These could also start the name of a release, so they must stand alone.
    private static readonly NameSet BareBranches = new("main", "develop", "dev", "dev-master", "latest", "nightly");

    public bool IsNumbered => Numbers.Length > 0;

    public static VersionName Parse(string text)
    {
        // "Office365 4.2" is 4.2, so a dotted number comes before a bare one.
        var found = DottedNumber().Matches(text);
        var number = found.FirstOrDefault(match => match.ValueSpan.Contains('.')) ?? found.FirstOrDefault();
        var parts = number?.Value.Split('.') ?? [];
        return new(text.Trim(), Array.ConvertAll(parts, part => long.Parse(part, CultureInfo.InvariantCulture)));
    }

    /// <summary>The versions in a cell. A spreadsheet with decimal commas writes 4.2 as "4,2".</summary>
    public static IEnumerable<VersionName> ParseAll(string cell)
    {
        var list = DecimalComma().IsMatch(cell) ? cell.Replace(',', '.') : cell;
        var names = list.Split([',', ';', '|'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return names.Where(name => !Placeholders.Has(name) && !IsBranch(name)).Select(Parse);
    }

    /// <summary>Whether it names a line of development. With a dotted number, as in "master (4.3)", it does not.</summary>
    public static bool IsBranch(string name) =>
        Parse(name).Numbers.Length < 2
        && (BareBranches.Has(name) || NameSet.Words(name) is [var first, ..] && Branches.Has(first));

    /// <summary>Numbered versions in their order, and then the others.</summary>
    public static int Compare(VersionName one, VersionName other) =>
        one.IsNumbered == other.IsNumbered
            ? one.Numbers.AsSpan().SequenceCompareTo(other.Numbers)
            : other.IsNumbered.CompareTo(one.IsNumbered);

    /// <summary>
    /// The release that it belongs to, which has this many numbers: "4.2" for 4.2.1, and "4.0" for 4.
    /// </summary>
    public VersionName ToDepth(int depth)
    {
        if (!IsNumbered)
            return this;

        long[] numbers = [.. Numbers.Concat(Enumerable.Repeat(0L, depth)).Take(depth)];
        return new(string.Join('.', numbers), numbers);
    }

    /// <summary>Whether it is a name, or starts with it at a boundary, as "Aurora SP1" does with "Aurora".</summary>
    public bool StartsWith(string name) =>
        Text.StartsWith(name, StringComparison.OrdinalIgnoreCase)
        && (Text.Length == name.Length || !char.IsLetterOrDigit(Text[name.Length]));

    [GeneratedRegex(@"[0-9]{1,18}(\.[0-9]{1,18})*")]
    private static partial Regex DottedNumber();

    [GeneratedRegex("^[0-9]+,[0-9]+$")]
    private static partial Regex DecimalComma();
}
