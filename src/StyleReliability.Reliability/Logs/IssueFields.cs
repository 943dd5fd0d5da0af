using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Trackers;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Reads what a release and a backlog need of an issue: its version, its priority and its date of resolution.
/// </summary>
internal sealed class IssueFields
{
    private readonly Table table;
    private readonly LogColumns columns;
    private readonly LogOptions options;
    private readonly int[] versions;
    private readonly int[] resolved;
    private readonly int priority;

    private readonly Dictionary<string, string> shared = [];
    private (int Count, int FirstLine) unreadable;

    public IssueFields(Table table, LogColumns columns, int dateColumn, LogOptions options)
    {
        this.table = table;
        this.columns = columns;
        this.options = options;
        versions = VersionColumns();
        resolved = [.. columns.All(Meaning.Resolved).Where(column => column != dateColumn && MayHoldDates(column))];
        priority = columns
            .All(Meaning.Priority)
            .Concat(columns.All(Meaning.Severity))
            .OrderBy(columns.IsBlank)
            .FirstOrDefault(-1);
        columns.Use(Meaning.Version, versions);
        columns.Use(Meaning.Resolved, resolved);
        columns.Use(Meaning.Priority, priority);
        RequiredColumns = options.Release is null ? resolved : [.. resolved, .. versions];
    }

    /// <summary>The columns in which a spreadsheet's error would change the answer.</summary>
    public int[] RequiredColumns { get; }

    /// <summary>Jira repeats a column for each further version.</summary>
    public string VersionOf(Row row) =>
        Shared(
            versions is [var only]
                ? row[only]
                : string.Join(", ", versions.Select(column => row[column]).Where(cell => cell.Length > 0))
        );

    public string PriorityOf(Row row) => Shared(row[priority]);

    /// <summary>The number of the first date of resolution that the row has, or -1.</summary>
    public int ResolvedOf(Row row, DateColumn dates)
    {
        foreach (var column in resolved)
        {
            if (!row[column].Any(char.IsDigit))
                continue;
            if (dates.Add(row, column, required: false) is >= 0 and var number)
                return number;
            unreadable = (unreadable.Count + 1, unreadable.Count == 0 ? row.Line : unreadable.FirstLine);
        }

        return -1;
    }

    public void AddNotes(ImportDiagnostics diagnostics)
    {
        if (versions.Length > 0)
            diagnostics.VersionColumn ??= table.Header[versions[0]];
        if (columns.Find(Meaning.FixVersion) is >= 0 and var fix)
            diagnostics.FixVersionColumn ??= table.Header[fix];
        if (unreadable.Count > 0)
        {
            diagnostics.Note(
                $"{CountOf(unreadable.Count, "date")} of resolution could not be read, "
                    + $"the first on line {unreadable.FirstLine}; "
                    + "there the status alone says whether a defect is open."
            );
        }
    }

    private bool MayHoldDates(int column) =>
        columns.IsNamedByUser(Meaning.Resolved)
        || table.Sample.TrueForAll(row => !row[column].Any(char.IsDigit))
        || columns.Mostly(column, cell => WrittenDate.ParseCell(cell).IsDate || !cell.Any(char.IsDigit));

    // The version in which a defect was found, else a milestone. A fix version says nothing of where a defect is.
    private int[] VersionColumns()
    {
        if (options.VersionColumn is { } named)
            return named == TableOptions.NoColumn ? [] : table.RequireColumns(named);

        bool IsCustomField(int column) =>
            !columns.IsKnown(column)
            && table.Header[column].Split('(', ')') is [_, var inner, ""]
            && Vocabulary.Means(inner, Meaning.Version);
        int[] found = [.. columns.All(Meaning.Version), .. table.Columns.Where(IsCustomField)];
        var candidates = found.All(columns.IsBlank) ? [.. found, .. columns.All(Meaning.Milestone)] : found;
        var best = candidates.OrderBy(columns.IsBlank).FirstOrDefault(-1);
        return [.. table.Columns.Where(column => best >= 0 && table.Header[column] == table.Header[best])];
    }

    // A hundred thousand rows have a few hundred different versions and priorities.
    private string Shared(string text) => shared.TryGetValue(text, out var known) ? known : shared[text] = text;
}
