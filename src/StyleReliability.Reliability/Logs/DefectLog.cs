using StyleReliability.Input;
using StyleReliability.Models.Growth;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Logs;

/// <summary>A failure log with what its times mean.</summary>
/// <param name="Unit">A plural such as "days"; <see langword="null"/> when the file does not say.</param>
internal sealed record DefectLog(FailureLog Failures, string? Unit, ImportDiagnostics Diagnostics)
{
    public const string Days = "days";
    public const string WorkingDays = "working days";
    public const string Hours = "hours";

    private const int MaxWait = 36_500;

    private static readonly Dictionary<string, double> SecondsIn = new()
    {
        ["seconds"] = 1,
        ["minutes"] = 60,
        [Hours] = 3600,
        [Days] = 86_400,
        ["weeks"] = 604_800,
    };

    /// <summary>Of a dated log.</summary>
    public Calendar? Calendar { get; init; }

    /// <summary>Those that count, in a dated log.</summary>
    public IReadOnlyList<DefectRecord> Defects { get; init; } = [];

    /// <summary>Those of the whole tracker, where the log is one release's.</summary>
    public IReadOnlyList<DefectRecord> AllDefects { get; init; } = [];

    /// <summary>Where this is set, the log ends with the export, and not on the day that the user gave.</summary>
    public StaleExport? Stale { get; init; }

    /// <summary>The day up to which the log is known to be complete, if the user or the tracker said.</summary>
    public DateOnly? Until { get; init; }

    /// <summary>Why no verdict on this log can be "stop", if there is a reason.</summary>
    public string? Doubt =>
        this switch
        {
            { Stale: not null } => "the export may be stale",
            { Diagnostics.Incompleteness: not null } => "defects may be missing from the log",
            _ => null,
        };

    /// <summary>No advice reaches further than three years, where the unit says how long that is.</summary>
    public double MaxFurtherTime
    {
        get
        {
            const double days = 3 * 365.25;
            const double months = 36;
            if (Calendar is not null)
                return days * Calendar.Day;
            if (Unit == "months")
                return months;
            return SecondsIn.TryGetValue(Unit ?? "", out var seconds)
                ? days * SecondsIn[Days] / seconds
                : double.PositiveInfinity;
        }
    }

    /// <summary>The logs of <c>--by</c>, over the same period.</summary>
    public IReadOnlyList<(string Name, FailureLog Failures)> Groups { get; init; } = [];

    /// <summary>A unit's plural from any of its spellings, such as "h" or "hour".</summary>
    public static string UnitNamed(string name) =>
        name.Trim().ToLowerInvariant() switch
        {
            "s" or "sec" or "secs" => "seconds",
            "min" or "mins" => "minutes",
            "h" or "hr" or "hrs" => Hours,
            "d" => Days,
            "w" or "wk" => "weeks",
            var word => word.EndsWith('s') ? word : word + "s",
        };

    /// <summary>Such as "12 days", or "12 more days".</summary>
    public string Duration(double time, string between = "") =>
        $"{Significant(time)} {between}{(Significant(time) == "1" ? (Unit ?? "time units")[..^1] : Unit ?? "time units")}";

    /// <summary>A time such as "30", "12h" or "2w", in the log's unit.</summary>
    public double ParseDuration(OptionValue typed)
    {
        const double workingWeek = 5;
        var (option, text, _) = typed;
        var suffix = text.Reverse().TakeWhile(letter => char.IsLetter(letter) || letter == ' ').Count();
        var value = (suffix < text.Length ? typed with { Text = text[..^suffix] } : typed).Number();
        var unit = suffix == 0 ? Unit : UnitNamed(text[^suffix..]);
        if (value <= 0)
            throw new InputException($"{option} is {text}; give a time above 0");
        if (unit == Unit || (unit, Unit) is (Days, WorkingDays))
            return value;
        if ((unit, Unit) is ("weeks", WorkingDays))
            return value * workingWeek;

        // Hours of testing do not add up to calendar days.
        var isEffort = Unit == Hours && Calendar is not null;
        if (
            SecondsIn.TryGetValue(unit!, out var given)
            && SecondsIn.TryGetValue(Unit ?? "", out var own)
            && !(isEffort && given > own)
        )
        {
            return value * given / own;
        }

        throw new InputException(
            $"{option} is in {unit}, but the log is in {Unit ?? "a unit of its own (--unit names it)"}; "
                + "give a bare number"
        );
    }

    /// <summary>A further time as it is planned: in whole days, where the log is by day.</summary>
    public double RoundUpToDays(double time) => Unit is Days or WorkingDays ? Math.Ceiling(time) : time;

    /// <summary>The day on which a further test time ends, where the log runs on the calendar.</summary>
    public DateOnly? DayAfter(double? time)
    {
        if (Calendar is not { Last: var last } || Unit is not (Days or WorkingDays) || time is not (> 0 and < MaxWait))
            return null;
        var later = Enumerable
            .Range(1, 2 * MaxWait)
            .Select(last.AddDays)
            .Where(day => Unit == Days || !Calendar.IsWeekend(day));
        return later.ElementAt((int)Math.Ceiling(time.Value) - 1);
    }
}
