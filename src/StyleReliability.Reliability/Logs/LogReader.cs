using System.Text;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Logs;

/// <summary>What the files hold: dated records, or a whole log without dates.</summary>
internal sealed record LogContents(ImportDiagnostics Diagnostics, List<DefectRecord> Records, DefectLog? Undated)
{
    /// <summary>The rows that do not count. They still show how recent the files are.</summary>
    public IReadOnlyList<DefectRecord> LeftOut { get; init; } = [];

    /// <summary>The day on which the issues were read from the tracker, if all of them were.</summary>
    public DateOnly? CompleteUpTo { get; init; }
}

/// <summary>Works out what shape each file has, and reads them all into one log.</summary>
internal sealed class LogReader
{
    private readonly ImportDiagnostics diagnostics = new();
    private readonly List<DefectRecord> records = [];
    private readonly List<DefectRecord> otherCommits = [];
    private readonly List<DateOnly?> completeUpTo = [];
    private readonly LogOptions options;
    private readonly IssueList issues;
    private readonly MissingRows missingRows;

    public LogReader(LogOptions options)
    {
        this.options = options;
        issues = new(options, diagnostics);
        missingRows = new(options, diagnostics);
    }

    public LogContents Read(IReadOnlyList<string> paths)
    {
        DefectLog? undated = null;
        foreach (var path in paths)
        {
            if (Directory.Exists(path))
                AddRepository(path);
            else if (AddTable(new(path, LogColumns.Hints(options), options.Table)) is { } log)
                undated = Undated(log, paths.Count, path);
        }

        return Finish(InputFile.NameOf(paths[0]), undated);
    }

    /// <summary>Reads what was downloaded from a tracker.</summary>
    public LogContents Read(Stream export, string name)
    {
        var asWritten = options.Table with { Encoding = Encoding.UTF8, Sheet = null };
        return Finish(name, AddTable(new(export, name, LogColumns.Hints(options), asWritten)));
    }

    private LogContents Finish(string name, DefectLog? undated)
    {
        missingRows.Warn();
        if (undated is not null)
            return new(diagnostics, Records: [], undated);

        records.AddRange(issues.Defects());
        if (options.Unit is not null)
            throw new InputException("--unit is for logs without dates, and this one has them; leave it out", name);
        return new(diagnostics, records, Undated: null)
        {
            LeftOut = [.. issues.LeftOut, .. otherCommits],
            CompleteUpTo = completeUpTo.Contains(null) ? null : completeUpTo.Min(),
        };
    }

    private DefectLog Undated(DefectLog log, int files, string path)
    {
        if (files > 1)
            throw new InputException("this log has no dates, so it cannot be joined with others; pass it alone", path);
        var needsDates = options is not { From: null, Until: null, WorkingDays: false, Effort: null };
        if (needsDates)
            throw new InputException(
                "--from, --until, --working-days and --effort need dates, and this log has none; leave them out",
                path
            );
        return options.Unit is null ? log : log with { Unit = DefectLog.UnitNamed(options.Unit) };
    }

    private void AddRepository(string path)
    {
        var git = new Git(Paths.Full(path));
        if (Git.Discover(path, "a folder as a log").IsShallow)
        {
            throw new InputException(
                "this clone is shallow, so most fixes are missing; run 'git fetch --unshallow'",
                path
            );
        }

        if (options is not { Conditions: [], By: null })
        {
            throw new InputException("--where and --by need a table, and this is a repository; leave them out", path);
        }

        var head = git.Commit("HEAD");
        git.PartialClone?.FetchTrees(head);
        var commits = Commit.Log(git, head, "--full-history", "--", ".");
        foreach (var commit in commits)
            (commit.IsFix ? records : otherCommits).Add(new(commit.Day, 1, []));
        completeUpTo.Add(null);
        diagnostics.Sources.Add("Git history");
        diagnostics.Rows.Total += commits.Count;
        diagnostics.Rows.LeaveOut("other commits", commits.Count(commit => !commit.IsFix));
        diagnostics.Note(
            "Commits whose subject says that they fix a bug are a last resort: they date the fix, not the find, "
                + "and miss all open bugs."
        );
    }

    // A log without dates is complete in itself, and is returned.
    private DefectLog? AddTable(Table opened)
    {
        using var table = opened;
        diagnostics.Tables.Add(table.Reading);
        var columns = new LogColumns(table, options);
        var date = DateColumn(table, columns);
        if (date < 0)
            table.LoadAll();
        var count = CountColumn(table, columns, date);
        var undated = date < 0 ? new UndatedTable(table, columns, count, options, diagnostics).Read() : null;
        if (date >= 0 && count >= 0)
            records.AddRange(new PeriodTable(table, columns, (date, count), options, diagnostics).Dated());
        else if (date >= 0)
            issues.Add(new(table, columns, date, options, diagnostics));

        diagnostics.Rows.Add(table.Account);
        completeUpTo.Add(DownloadMarks.CompleteUpTo(table));
        DownloadMarks.NoteQuery(table, options, diagnostics);
        missingRows.Add(table, columns, isDownload: completeUpTo[^1] is not null);
        foreach (var note in table.Notes)
            diagnostics.Note(note);
        return undated;
    }

    private int DateColumn(Table table, LogColumns columns) =>
        options.DateColumn is { } named ? table.RequireColumns(named)[0] : new DateSearch(table, columns).Find();

    private int CountColumn(Table table, LogColumns columns, int date) =>
        options.CountColumn switch
        {
            null => new CountSearch(table, columns).Find(date, diagnostics),
            TableOptions.NoColumn => -1,
            var named => table.RequireColumns(named)[0],
        };
}
