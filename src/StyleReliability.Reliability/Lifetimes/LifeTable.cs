using StyleReliability.Input.Tables;
using StyleReliability.Models.Lifetimes;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>Reads times to failure, with a column that marks the units that are still running.</summary>
internal static class LifeTable
{
    private static readonly NameSet Time = new(
        "time",
        "timetofailure",
        "ttf",
        "life",
        "lifetime",
        "hours",
        "days",
        "cycles",
        "duration",
        "age",
        "наработка",
        "время"
    );
    private static readonly NameSet Censored = new(
        "censored",
        "rightcensored",
        "suspended",
        "running",
        "stillrunning",
        "цензурировано"
    );
    private static readonly NameSet Failed = new("failed", "failure", "event", "observed", "отказ");
    private static readonly NameSet State = new("status", "state", "censoring");
    private static readonly NameSet Count = new("count", "quantity", "qty", "units");
    private static readonly NameSet Running = new("s", "c", "censored", "suspended", "running", "alive");
    private static readonly NameSet Ended = new("f", "failed", "failure", "dead");

    public static Table Open(string path, TableOptions options) =>
        new(path, new(NameSet.Union(Time, Censored, Failed, State)), options);

    public static LifeSample Read(Table table)
    {
        var time = table.Header.Length == 1 ? 0 : table.Find(Time);
        if (time < 0)
            throw table.Error(
                "there is no column of times; head it 'time', and mark units that still run in a column 'censored'"
            );
        var mark = new[] { Censored, Failed, State }.Select(table.Find).FirstOrDefault(column => column >= 0, -1);
        var count = table.Find(Count);
        var stray = Enumerable
            .Range(0, table.Header.Length)
            .FirstOrDefault(column => column != time && column != count && IsFlags(table, column), -1);
        if (mark < 0 && stray >= 0)
        {
            throw table.Error(
                $"{Quote(table.Header[stray])} may mark the units that still run; head it 'censored' or 'failed', "
                    + "or remove it"
            );
        }

        var rows = table.Rows(time).Where(row => table.IsValid(row, mark)).ToList();
        var times = NumberColumn.Read(table, rows, time);
        var counts = count < 0 ? null : NumberColumn.Read(table, rows, count, whole: true);
        if (counts?.Sum() > Table.MaxRows)
            throw table.Error($"there are over {Table.MaxRows:N0} units, which is the limit; give a sample of them");
        var lives = new List<Life>();
        foreach (var (i, row) in rows.Index())
        {
            if (times[i] is not { } value || LifeOf(table, row, value, mark) is not { } life)
                continue;
            lives.AddRange(Enumerable.Repeat(life, counts is null ? 1 : (int)(counts[i] ?? 0)));
        }

        return new(lives);
    }

    private static bool IsFlags(Table table, int column) =>
        table.Sample.Exists(row => row[column].Length > 0)
        && table.Sample.TrueForAll(row => BooleanCell.Read(row[column]) is not null);

    private static Life? LifeOf(Table table, Row row, double time, int mark)
    {
        var censored = mark < 0 ? false : IsRunning(table.Header[mark], row[mark]);
        if (censored is null)
            table.Reject(
                row.Place,
                $"{Quote(row[mark])} does not say whether the unit still runs, as 1 or 0 under 'censored' would"
            );
        else if (time == 0 && censored == false)
            table.Reject(row.Place, "a time to failure is 0, which no life law can fit");
        else
            return new(time, censored.Value);
        return null;
    }

    // Under "status", 1 means failed to some programs and censored to others.
    private static bool? IsRunning(string heading, string text)
    {
        if (Running.Has(text) || Ended.Has(text))
            return Running.Has(text);
        return !State.Has(heading) && BooleanCell.Read(text) is { } isYes ? isYes == Censored.Has(heading) : null;
    }
}
