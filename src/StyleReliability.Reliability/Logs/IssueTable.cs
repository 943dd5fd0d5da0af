using StyleReliability.Input;
using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>One row of a list of issues.</summary>
/// <param name="Key">What it shares with its repeats; empty where they cannot be told.</param>
/// <param name="Reason">Why it does not count, if it does not.</param>
internal sealed record Issue(string Key, DefectRecord Defect, string? Reason)
{
    /// <summary>Whether it is left out only because nothing says what it is.</summary>
    public bool IsUnmarked { get; init; }

    /// <summary>A hash of its title, by which two issues with one number are told apart.</summary>
    public int TitleHash { get; init; }

    /// <summary>Starts a key that is a row's whole text. Two defects can share that, so both count.</summary>
    public const char WholeRowMark = '\0';
}

/// <summary>Reads one table with a row for each issue.</summary>
internal sealed class IssueTable
{
    public const string OtherIssues = "other issues";

    public const string PullRequests = "pull requests";
    public const string Rejections = "duplicates or rejected";

    private readonly Table table;
    private readonly LogColumns columns;
    private readonly LogOptions options;
    private readonly ImportDiagnostics diagnostics;
    private readonly RowFilter filter;
    private readonly IssueTypeReader types;
    private readonly ResolutionReader resolutions;
    private readonly RowFlags? flags;
    private readonly IssueKeys keys;
    private readonly DateColumn dates;
    private readonly IssueFields fields;
    private readonly UndatedRows undatedRows;
    private readonly int dateColumn;
    private readonly int titleColumn;

    public IssueTable(
        Table table,
        LogColumns columns,
        int dateColumn,
        LogOptions options,
        ImportDiagnostics diagnostics
    )
    {
        this.table = table;
        this.columns = columns;
        this.dateColumn = dateColumn;
        titleColumn = columns.Find(Meaning.Title);
        this.options = options;
        this.diagnostics = diagnostics;
        columns.Use(Meaning.Created, dateColumn);
        filter = new(table, columns, options);
        keys = new(table, columns);
        columns.Use(Meaning.Id, keys.Column);
        new IssueColumnSearch(table, columns, diagnostics).AdoptColumns();
        types = new(table, columns, filter.Filtered);
        flags = options.AllRows ? null : new(table, columns, keys.Column, filter.Filtered, diagnostics);
        resolutions = new(table, columns, filter.Filtered);
        dates = new(table);
        fields = new(table, columns, dateColumn, options);
        undatedRows = new(table, columns, (dateColumn, keys.Column), diagnostics);
        table.Reading.Use(LogRoles.Filter, filter.Needed);
    }

    /// <summary>Set where the table has rows, and marks none as a bug.</summary>
    public InputException? NoBugError { get; private set; }

    public List<Issue> Read()
    {
        if (!options.AllRows)
            TestRuns.Refuse(table, columns, filter.Filtered);
        int[] needed = options.AllRows
            ? [dateColumn, .. filter.Needed]
            : [dateColumn, .. types.Needed, .. resolutions.Needed, .. filter.Needed];
        var entries = table.Rows(needed, undatedRows.ReasonToSkip).Select(EntryOf).OfType<Entry>().ToList();
        var days = dates.Resolve();
        var countsUnmarked = options.AllRows || types.MarksNoBug;
        if (!countsUnmarked && entries.Count > 0 && !entries.Exists(entry => entry.Kind == Meaning.Bug))
            NoBugError = types.NoBug();

        var tellsState = resolutions.TellsState || entries.Exists(entry => entry.Resolved >= 0);
        var issues = entries
            .Where(entry => days[entry.Created] is not null && (entry.Resolved < 0 || days[entry.Resolved] is not null))
            .Select(entry => IssueOf(entry, days, countsUnmarked, tellsState))
            .OfType<Issue>()
            .ToList();
        AddNotes(entries);
        return issues;
    }

    private Entry? EntryOf(Row row)
    {
        if (!table.IsValid(row, keys.Column) || !table.IsValid(row, fields.RequiredColumns))
            return null;
        var created = dates.Add(row, dateColumn, required: true);
        if (created < 0)
            return null;

        // The statuses of other work are not ours to understand.
        var kind = types.Read(row);
        var mayCount = kind == Meaning.Bug || options.AllRows || (kind is null && columns.Tracker == Tracker.Any);
        return new(row.Place, keys.Read(row), created, fields.ResolvedOf(row, dates))
        {
            Kind = kind,
            TitleHash = row[titleColumn].GetHashCode(StringComparison.Ordinal),
            Outcome = mayCount ? resolutions.Read(row) : default,
            Refusal = flags?.Refusal(row) ?? filter.Refusal(row),
            FailsByBlank = filter.FailsByBlank(row),
            Groups = filter.Groups(row),
            Version = fields.VersionOf(row),
            Priority = fields.PriorityOf(row),
        };
    }

    private Issue? IssueOf(Entry entry, DateOnly?[] days, bool countsUnmarked, bool tellsState)
    {
        var day = days[entry.Created]!.Value;
        var resolved = entry.Resolved < 0 ? null : days[entry.Resolved];
        var reason = ReasonToLeave(entry, countsUnmarked);
        if (resolved < day && reason is null)
        {
            table.Reject(
                entry.Place,
                $"the defect is resolved on {Day(resolved.Value)}, before it was reported on {Day(day)}"
            );
            return null;
        }

        var isOpen = entry.Outcome.IsOpen(resolved is not null);
        var defect = new DefectRecord(day, 1, entry.Groups)
        {
            Place = (table.Name, entry.Place.Line),
            Version = entry.Version,
            Priority = entry.Priority,
            IsOpen = tellsState ? isOpen : null,
            Resolved = isOpen ? null : resolved,
        };
        if (TableReading.Shows(entry.Place))
            table.Reading.Explain(entry.Place, reason is null ? defect.Description : $"left out: {reason}");
        var lacksKind = reason == OtherIssues && entry.Kind is null && entry.Refusal is null;
        return new(keys.KeyOf(entry.Id, day), defect, reason)
        {
            TitleHash = entry.TitleHash,
            IsUnmarked = lacksKind || (reason == entry.Refusal && entry.FailsByBlank),
        };
    }

    private string? ReasonToLeave(Entry entry, bool countsUnmarked)
    {
        if (options.AllRows || entry.Refusal == PullRequests)
            return entry.Refusal;
        if (entry.Kind == Meaning.OtherWork || (entry.Kind is null && !countsUnmarked))
            return OtherIssues;
        return entry.Refusal ?? (entry.Outcome.IsRejected ? Rejections : null);
    }

    private void AddNotes(List<Entry> entries)
    {
        diagnostics.Sources.Add(columns.Tracker.SourceName);
        diagnostics.Note(
            $"Dates are from {(table.HasHeader ? table.NameOf(dateColumn) : "the only column of dates")}; "
                + "--date-column and --where change what is read."
        );
        keys.AddNotes(diagnostics);
        fields.AddNotes(diagnostics);
        foreach (var note in new UnusedIssueColumns(table, columns, dateColumn).Notes)
            diagnostics.Note(note);
        if (options.AllRows)
            return;

        if (
            types.IsUnstated
            && !entries.Exists(entry => entry.Kind == Meaning.OtherWork || entry.Refusal == OtherIssues)
        )
            diagnostics.Note("No column gives a type, so every row is taken for a defect.");
        if (types.MarksNoBug && entries.Exists(entry => entry.Kind is null))
            diagnostics.Note("No type or label marks a bug, so every row counts.");
        foreach (var column in resolutions.Consulted)
            diagnostics.Note($"Rejections are read from {table.NameOf(column)} too.");
        foreach (var value in types.NotUnderstood.Concat(resolutions.NotUnderstood))
            diagnostics.Add(value);
    }

    /// <summary>
    /// A row before the order of its dates is known. Each date is a number in the column of dates, or -1.
    /// </summary>
    private sealed record Entry(RowPlace Place, string Id, int Created, int Resolved)
    {
        public Meaning? Kind { get; init; }

        public int TitleHash { get; init; }
        public RowOutcome Outcome { get; init; }
        public string? Refusal { get; init; }
        public bool FailsByBlank { get; init; }
        public required string[] Groups { get; init; }
        public required string Version { get; init; }
        public required string Priority { get; init; }
    }
}
