using StyleReliability.Input;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>
/// Finds a first or last date that lies far from all others. One mistyped year would decide the forecast.
/// </summary>
internal static class DateOutliers
{
    private const int Year = 365;

    // A year that is one off leaves a gap of nearly this, in a log of a few months.
    private const int MinGap = 300;
    private const int LongGap = 2 * Year;
    private const int MinOtherDefects = 5;

    /// <summary>The defects without a stray one, where the user said to skip bad rows.</summary>
    public static List<DefectRecord> Checked(
        List<DefectRecord> records,
        LogOptions options,
        ImportDiagnostics diagnostics
    )
    {
        var days = records.Select(item => item.Day.DayNumber).Distinct().Order().ToList();
        if (days.Count <= MinOtherDefects)
            return Noted(records, days, diagnostics);

        // A few reports come long before a release is in use, and its forecast allows for that.
        var isStartChosen = options.From is not null || options.Release is not null;
        var strays = new List<DefectRecord?>
        {
            Stray(records, days[0], days[1] - days[0], days[^1] - days[1], isStartChosen),
            Stray(records, days[^1], days[^1] - days[^2], days[^2] - days[0], isChosen: options.Until is not null),
        };
        foreach (var stray in strays.OfType<DefectRecord>())
        {
            Reject(stray, stray.Day.DayNumber == days[0] ? "--from" : "--until", options, diagnostics);
            records.Remove(stray);
            days.Remove(stray.Day.DayNumber);
        }

        return Noted(records, days, diagnostics);
    }

    private static DefectRecord? Stray(List<DefectRecord> records, int day, int gap, int span, bool isChosen)
    {
        var isFar = (gap >= LongGap && gap > span) || (gap >= MinGap && gap > 3 * span);
        return isFar && !isChosen && records.FindAll(item => item.Day.DayNumber == day) is [{ Place: not null } only]
            ? only
            : null;
    }

    private static void Reject(DefectRecord stray, string option, LogOptions options, ImportDiagnostics diagnostics)
    {
        var (file, line) = stray.Place!.Value;
        var problem = $"{Day(stray.Day)} lies far from all other dates";
        if (!options.Table.SkipBadRows)
        {
            throw new InputException(
                $"{problem}; correct it, go on without it with --skip-bad-rows, "
                    + $"or keep it with {option} {stray.Day:yyyy-MM-dd}",
                file,
                line
            );
        }

        diagnostics.Rows.BadRows.Add(new(file, line, problem));
    }

    private static List<DefectRecord> Noted(List<DefectRecord> records, List<int> days, ImportDiagnostics diagnostics)
    {
        foreach (var (before, after) in days.Zip(days.Skip(1)).Where(pair => pair.Second - pair.First > Year).Take(1))
        {
            diagnostics.Note(
                $"Nothing was found between {Day(DateOnly.FromDayNumber(before))} and "
                    + $"{Day(DateOnly.FromDayNumber(after))}. "
                    + "If one of them is mistyped, correct it, or use --from and --until."
            );
        }

        return records;
    }
}
