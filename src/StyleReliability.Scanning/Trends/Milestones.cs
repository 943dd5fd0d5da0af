using System.Globalization;
using System.Text.RegularExpressions;
using StyleReliability.Input;
using StyleReliability.Input.History;

namespace StyleReliability.Scanning.Trends;

/// <summary>A commit at which the code is measured.</summary>
/// <param name="Label">The month, such as "2026-03", or the tag.</param>
internal sealed record Milestone(string Label, string Commit, DateOnly Day);

/// <summary>
/// Chooses the commits of a trend, oldest first. Months are in UTC, and end with that of the last commit.
/// </summary>
internal sealed partial class Milestones(Git git)
{
    private const int MaxTags = 200;
    private const int MaxDigits = 20;

    public List<Milestone> AtMonthEnds(int months)
    {
        var line = MainLine();
        var last = line[0].Day;
        var ends = Enumerable
            .Range(0, months)
            .Select(back => new DateOnly(last.Year, last.Month, 1).AddMonths(1 - back).AddDays(-1))
            .Reverse()
            .ToList();
        if (git.IsShallow && line[^1].Day > ends[0])
            throw Shallow();

        return
        [
            .. from end in ends
            let commit = line.Find(one => one.Day <= end)
            where commit is not null
            select new Milestone($"{end:yyyy-MM}", commit.Commit, end < last ? end : last),
        ];
    }

    public List<Milestone> AtTags(int? months)
    {
        if (git.IsShallow)
            throw Shallow();

        // An annotated tag has its commit in the starred fields.
        var listed = git.Run(
            "for-each-ref",
            "--format=%(refname:strip=2) %(objectname) %(committerdate:unix)%(*objectname) %(*committerdate:unix)",
            "refs/tags"
        );
        var tags = listed
            .Split('\n')
            .Select(row => row.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(fields => fields.Length > 2 && fields[^1].All(char.IsAsciiDigit));
        var since = months is { } count ? MainLine()[0].Day.AddMonths(-count) : DateOnly.MinValue;
        var chosen = tags.OrderBy(fields => TimeOf(fields[^1]))
            .ThenBy(fields => VersionKey(fields[0]), StringComparer.Ordinal)
            .Select(fields => new Milestone(fields[0], fields[^2], Commit.DayOf(TimeOf(fields[^1]))))
            .Where(tag => tag.Day >= since)
            .TakeLast(MaxTags)
            .ToList();
        return chosen.Count > 0
            ? chosen
            : throw new InputException(
                "there is no tag in that time; run 'git fetch --tags', or leave out --tags",
                git.Folder
            );
    }

    private static long TimeOf(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    // Puts v9 before v10. git's own order of versions depends on the user's settings.
    private static string VersionKey(string tag) =>
        Number().Replace(tag, number => number.Value.PadLeft(MaxDigits, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    private static InputException Shallow() =>
        new("this clone is shallow, and lacks the history for a trend; run 'git fetch --unshallow --tags'");

    // Newest first. A merged branch counts from the day of its merge.
    private List<Milestone> MainLine() =>
        [
            .. git.Run("log", "--first-parent", "--format=%H %ct", git.Commit("HEAD"), "--")
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(row => row.Split(' '))
                .Select(fields => new Milestone("", fields[0], Commit.DayOf(TimeOf(fields[1])))),
        ];
}
