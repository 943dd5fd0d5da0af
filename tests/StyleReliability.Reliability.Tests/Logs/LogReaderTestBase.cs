using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Logs;
using StyleReliability.Reliability.Releases;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Logs;

/// <summary>Writes made-up defect logs, and reads them as a forecast would.</summary>
public abstract class LogReaderTestBase : FileTestBase
{
    protected static readonly DateOnly FirstMonday = new(2026, 1, 5);

    internal static LogOptions Defaults => new(DefaultTable);

    internal static LogOptions SkippingBadRows => new(DefaultTable with { SkipBadRows = true });

    internal static LogOptions Where(string condition) =>
        Defaults with
        {
            Conditions = [RowCondition.Parse(condition)],
        };

    internal static LogOptions WithColumn(Meaning meaning, string name) =>
        Defaults with
        {
            Columns = new Dictionary<Meaning, string> { [meaning] = name },
        };

    /// <summary>The date so many days after Monday, 5 January 2026.</summary>
    protected static string Day(int days) => $"{FirstMonday.AddDays(days):yyyy-MM-dd}";

    protected static string Lines(params IEnumerable<string> lines) => string.Join('\n', lines);

    protected static string Rows(int count, Func<int, string> row) => Lines(Enumerable.Range(0, count).Select(row));

    /// <summary>A header, and a row for each day from Monday, 2 March 2026, made from its index and its date.</summary>
    protected static string Daily(string header, Func<int, string, string> row, int days = 8) =>
        Lines(header, Rows(days, i => row(i, $"{new DateOnly(2026, 3, 2).AddDays(i):yyyy-MM-dd}")));

    /// <summary>Eight issues, whose third column has two values in turn.</summary>
    protected static string Alternating(string column, string even, string odd) =>
        Daily($"Id,Created,{column}", (i, day) => $"{i + 1},{day},{(i % 2 == 0 ? even : odd)}");

    /// <summary>Rows with an id, a date, a type and an outcome.</summary>
    protected static string ThreeFixedBugs => Rows(3, i => $"{i},{Day(i)},Bug,Fixed");

    internal static DefectLog ReadFiles(string[] paths, LogOptions options = null)
    {
        options ??= Defaults;
        var contents = new LogReader(options).Read(paths);
        return ReleaseSelection.Select(contents, options, paths[0]).Log;
    }

    internal static (int Defects, double Time, string Unit) SizeOf(DefectLog log) =>
        (log.Failures.Failures, log.Failures.Time, log.Unit);

    internal static int OpenDefectsOf(DefectLog log) => log.Defects.Count(defect => defect.IsOpen == true);

    internal static string NotesOf(DefectLog log) => Lines(log.Diagnostics.Notes);

    internal DefectLog Read(string text, LogOptions options = null) =>
        ReadFiles([Files.Write("log.csv", text)], options);

    internal int CountDefects(string text, LogOptions options = null) => Read(text, options).Failures.Failures;
}
