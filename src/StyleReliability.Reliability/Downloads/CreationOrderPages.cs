using System.Text.Json;

namespace StyleReliability.Reliability.Downloads;

/// <summary>One page of a list that is sorted by the time of creation.</summary>
/// <param name="Total">Of the whole list, where the tracker gives it.</param>
/// <param name="Next">The address of the next page, if there is one.</param>
internal sealed record IssuePage(List<JsonElement> Issues, int? Total, string? Next);

/// <summary>
/// Reads a list whose pages go by position, oldest issue first. Such a list is capped, and slips when an issue leaves
/// it. So at the cap, and whenever its total changes or is unknown, it is asked for anew from the last time read.
/// </summary>
internal sealed class CreationOrderPages(DownloadedIssues issues)
{
    private const int MaxRestartsInPlace = 3;

    /// <summary>The address of the list of issues that were created at or after a time, or of all.</summary>
    public required Func<DateTimeOffset?, string> ListFrom { get; init; }

    public required Func<string, IssuePage> Fetch { get; init; }

    /// <summary>Takes an issue, and returns when it was created.</summary>
    public required Func<JsonElement, DateTimeOffset> Add { get; init; }

    /// <summary>How many issues of one list can be reached.</summary>
    public required int Cap { get; init; }

    public void Read()
    {
        DateTimeOffset? start = null;
        var restartsInPlace = 0;
        while (ReadList(start) is { } reached)
        {
            restartsInPlace = reached == start ? restartsInPlace + 1 : 0;
            if (restartsInPlace == MaxRestartsInPlace)
                throw new IncompleteListException(
                    $"the list cannot be read past {reached:yyyy-MM-dd HH:mm}, as it keeps changing or too many issues have that time"
                );
            start = reached;
        }
    }

    /// <summary>The time to go on from, or <see langword="null"/> at the end.</summary>
    private DateTimeOffset? ReadList(DateTimeOffset? start)
    {
        var page = Fetch(ListFrom(start));
        var total = page.Total;
        issues.Expected ??= total;
        var received = new HashSet<string>();
        var reached = start;
        while (true)
        {
            var before = received.Count;
            received.UnionWith(page.Issues.Select(issue => issue.RequiredText("id")));
            reached = page.Issues.Select(issue => (DateTimeOffset?)Add(issue)).Append(reached).Max();
            if (IsAtCap(received.Count, total))
                return reached;
            if (page.Next is null && !(received.Count < total))
                return null;
            if (page.Next is null || received.Count == before)
                throw Shortfall(received.Count, total);
            if (total is null && reached != start)
                return reached;

            page = Fetch(page.Next);
            if (page.Total != total)
                return reached;
        }
    }

    private bool IsAtCap(int received, int? total) => received >= Cap && !(received >= total);

    private static IncompleteListException Shortfall(int received, int? total) =>
        total > received ? IncompleteListException.Shortfall(received, total.Value) : IncompleteListException.Circle();
}
