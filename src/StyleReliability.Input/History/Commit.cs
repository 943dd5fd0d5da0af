using System.Globalization;
using System.Text.RegularExpressions;

namespace StyleReliability.Input.History;

/// <summary>A commit that is not a merge.</summary>
/// <param name="Time">When it was committed, in seconds since 1970.</param>
/// <param name="Day">The author's date, as written.</param>
internal sealed partial record Commit(long Time, DateOnly Day, string Subject, IReadOnlyList<Change> Changes)
{
    public string Hash { get; init; } = "";

    /// <summary>Whether the subject says that it fixes a bug, and not a typo, a warning or the build.</summary>
    public bool IsFix { get; } = FixWords().IsMatch(Subject) && !ChoreWords().IsMatch(Subject);

    /// <summary>Newest first.</summary>
    public static List<Commit> Log(Git git, params string[] arguments)
    {
        var records = git.Run([
            "log",
            "--no-merges",
            "--date-order",
            "-z",
            "--format=%x00%x01%ct %as %H %s",
            .. arguments,
        ]);
        return [.. records.Split("\0\u0001").Skip(1).Select(Parse)];
    }

    private static Commit Parse(string record)
    {
        var parts = record.Split('\0', 2);
        var fields = parts[0].Split(' ', count: 4);
        var time = long.Parse(fields[0], CultureInfo.InvariantCulture);
        if (!DateOnly.TryParse(fields[1], CultureInfo.InvariantCulture, out var day))
            day = DateOnly.FromDateTime(DateTime.UnixEpoch);
        return new(time, day, fields[^1], Change.Parse(parts.Length > 1 ? parts[1] : "")) { Hash = fields[2] };
    }

    [GeneratedRegex(
        @"\b((bug|hot)?fix(e[sd]|ing)?|bugs?|defects?|crash(es)?|regression|исправ\w+)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex FixWords();

    [GeneratedRegex(
        @"^(docs?|chore|style|ci|test|build|feat|refactor)(\(.*\))?!?:|\bfix\w*\W+(\w+\s+){0,2}(typos?|spelling|docs?|documentation|comments?|readme|formatting|"
            + @"whitespace|indentation|warnings?|lint\w*|build|ci|tests?|merge|style)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ChoreWords();

    /// <summary>The day in UTC of a time in seconds since 1970.</summary>
    public static DateOnly DayOf(long time) => DateOnly.FromDateTime(DateTime.UnixEpoch.AddSeconds(time));
}
