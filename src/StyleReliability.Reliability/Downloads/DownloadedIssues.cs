using System.Text;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.Text;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Downloads;

/// <summary>The issues that have come so far. One that comes again replaces itself, so it counts once.</summary>
internal sealed class DownloadedIssues(Secret secret, Terminal terminal)
{
    public const int MaxIssues = 500_000;

    private const int MaxCellLength = 1000;
    private const int MaxSharedLength = 20;

    private readonly OrderedDictionary<string, int> columns = [];
    private readonly OrderedDictionary<string, string[]> rows = [];
    private readonly Dictionary<string, string> shared = [];
    private DateOnly latest;

    public int Count => rows.Count;

    /// <summary>How many there will be, once the tracker has said.</summary>
    public int? Expected { get; set; }

    /// <param name="id">It stays the same when the issue changes.</param>
    /// <param name="created">Where the tracker's day is ahead of ours, the export is complete up to that day.</param>
    public void Add(string id, DateTimeOffset created, params IReadOnlyList<(string Heading, string Value)> cells)
    {
        foreach (var (heading, _) in cells)
            columns.TryAdd(heading, columns.Count);
        var row = new string[columns.Count];
        foreach (var (heading, value) in cells)
            row[columns[heading]] = Shared(Truncate(secret.Hide(value), MaxCellLength));
        rows[id] = row;

        var day = DateOnly.FromDateTime(created.DateTime);
        latest = day > latest ? day : latest;
        if (Math.Max(Count, Expected ?? 0) > MaxIssues)
            throw new InputException(
                $"the project has over {MaxIssues:N0} issues, which is the limit; narrow them with --query"
            );
        terminal.Progress("Downloading issues", Count, Expected is { } expected ? Math.Max(Count, expected) : null);
    }

    /// <summary>Changes each value of a column.</summary>
    public void Replace(string heading, Func<string, string> change)
    {
        var column = columns[heading];
        foreach (var row in rows.Values.Where(row => row.ElementAtOrDefault(column) is not null))
            row[column] = Shared(secret.Hide(change(row[column])));
    }

    /// <summary>With a byte order mark, without which Excel does not take it for UTF-8.</summary>
    /// <param name="query">Each row has it, so that a saved file still says how it was narrowed.</param>
    public void WriteCsv(Stream stream, DateOnly today, string? query)
    {
        var completeUpTo = $"{(latest == today.AddDays(1) ? latest : today):yyyy-MM-dd}";
        string[] headings = query is null
            ? [Tracker.CompleteUpToHeading]
            : [Tracker.QueryHeading, Tracker.CompleteUpToHeading];
        string[] origin = query is null ? [completeUpTo] : [secret.Hide(query), completeUpTo];
        static string Line(IEnumerable<string?> cells) =>
            string.Join(',', cells.Select(cell => SafeText.Cell(cell ?? "")));
        var header = Line([.. columns.Keys.Select(secret.Hide), .. headings]);
        var lines = rows.Values.Select(row => Line([.. columns.Values.Select(row.ElementAtOrDefault), .. origin]));
        stream.Write(Encoding.UTF8.Preamble);
        AtomicFile.WriteLines(stream, lines.Prepend(header));
    }

    // Types, statuses and versions are few, however many issues there are.
    private string Shared(string text) =>
        text.Length >= MaxSharedLength ? text
        : shared.TryGetValue(text, out var known) ? known
        : shared[text] = text;
}
