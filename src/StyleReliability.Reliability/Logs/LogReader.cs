using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Input.Tables;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>Works out what shape each file has, and reads them all into one log.</summary>
internal sealed class LogReader(LogOptions options)
{
    private readonly Reading reading = new();
    private readonly List<Found> found = [];

    public DefectLog Read(IReadOnlyList<string> paths)
    {
        var issues = new IssueList(options, reading);
        var name = InputFile.NameOf(paths[0]);
        foreach (var path in paths)
        {
            if (Directory.Exists(path))
                AddRepository(path);
            else if (AddTable(path, issues) is { } undated)
                return Undated(undated, paths.Count, path);
        }

        found.AddRange(issues.Defects());
        if (options.Unit is not null)
            throw new InputException("--unit is for logs without dates, and this one has them; leave it out", name);
        return new Timeline(found, options, reading).Build(name);
    }

    // A named column of dates; failing that, the one column that holds dates and is not about what happened later.
    private static int FindDates(Table table)
    {
        if (table.Find(Columns.Gap) >= 0)
            return -1;
        var named = table
            .FindAll(Names.Union(Columns.Date, Columns.Period))
            .OrderBy(column => (uint)Columns.Date.Rank(table.Header[column]))
            .ToList();
        var best = named.FirstOrDefault(column => DateColumn.Holds(table, column, serials: true), -1);
        if (best >= 0)
            return best;
        bool IsLater(int column) =>
            Names.Words(table.Header[column]).Any(Columns.LaterDate.Has)
            || table.Header[column].Contains("pdated", StringComparison.Ordinal);
        var dated = Enumerable
            .Range(0, table.Header.Length)
            .Where(column => DateColumn.Holds(table, column, serials: false))
            .ToList();
        if (dated.Count == 0)
            return named.FirstOrDefault(
                column => Columns.Date.Has(table.Header[column]) && !IsNumeric(table, column),
                -1
            );
        if (dated.FindAll(column => !IsLater(column)) is [var only])
            return only;
        var choices = Join(dated.ConvertAll(column => Quote(table.Header[column])), "or");
        throw table.Unusable(
            "no column clearly says when a defect was found; export the date of creation, "
                + $"or pick {choices} with --date-column"
        );
    }

    private static bool IsNumeric(Table table, int column) =>
        table.Sample.Count(row => NumberColumn.IsNumber(row[column])) * 2
        > table.Sample.Count(row => row[column].Length > 0);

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
        if (Git.Around(path, "a folder as a log").IsShallow)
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

        var commits = Commit.Log(git, git.Commit("HEAD"), "--full-history", "--", ".");
        found.AddRange(commits.Where(commit => commit.IsFix).Select(commit => new Found(commit.Day, 1, [])));
        reading.Sources.Add("Git history");
        reading.Leave("other commits", commits.Count(commit => !commit.IsFix));
        reading.Note(
            "Commits whose subject says that they fix a bug are a last resort: they date the fix, not the find, "
                + "and miss all open bugs."
        );
    }

    // A log without dates is complete in itself, and is returned.
    private DefectLog? AddTable(string path, IssueList issues)
    {
        using var table = new Table(
            path,
            Columns.All.With(options.DateColumn).With(options.CountColumn),
            options.Table
        );
        reading.Note(table.Source.Remark);
        var date = options.DateColumn is { } named ? table.Named(named)[0] : FindDates(table);
        var count = FindCounts(table, date);
        var undated = date >= 0 ? null : GapTable.Read(table, count, options, reading) ?? Periods(table, count);
        if (date >= 0 && count >= 0)
            found.AddRange(new PeriodTable(table, date, count, options, reading).Dated());
        else if (date >= 0)
            issues.Add(table, date);
        reading.BadRows.AddRange(table.BadRows);
        return undated;
    }

    private DefectLog Periods(Table table, int count)
    {
        if (count >= 0)
            return new PeriodTable(
                table,
                table.Find(Names.Union(Columns.Period, new("day день"))),
                count,
                options,
                reading
            ).Undated();
        var names = table.HasHeader ? $" among {FirstFew([.. table.Header.Select(Quote)], 10)}" : "";
        throw table.Unusable(
            $"there is no column of dates, gaps or counts{names}; name one with --date-column or --count-column"
        );
    }

    private int FindCounts(Table table, int date)
    {
        if (options.CountColumn is { } named)
            return named == "none" ? -1 : table.Named(named)[0];
        if (date >= 0 && Tracker.Of(table) != Tracker.Unknown)
            return -1;
        var numeric = Enumerable
            .Range(0, table.Header.Length)
            .Where(column => column != date && IsNumeric(table, column))
            .ToList();
        var known = table
            .FindAll(Columns.Count)
            .OrderBy(column => Columns.Count.Rank(table.Header[column]))
            .Concat(table.FindAll(Columns.Cumulative))
            .FirstOrDefault(
                column =>
                    date < 0 || numeric.Contains(column) || table.Sample.TrueForAll(row => row[column].Length == 0),
                -1
            );
        if (known >= 0 || date < 0 || table.Find(Columns.Id) >= 0)
            return known;

        // One row a day, beside a column of numbers that repeat, looks more like counts than like defects.
        bool Repeats(int column) => table.Sample.DistinctBy(row => row[column]).Count() < table.Sample.Count;
        var suspect = numeric.FirstOrDefault(column => Repeats(column) && !Columns.All.Has(table.Header[column]), -1);
        if (suspect < 0 || Repeats(date))
            return -1;
        return !table.HasHeader && table.Header.Length == 2
            ? suspect
            : throw table.Unusable(
                $"{Quote(table.Header[suspect])} may hold each day's count; say so with --count-column, "
                    + "or count each row as one defect with --count-column none"
            );
    }
}
