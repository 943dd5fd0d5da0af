namespace StyleReliability.Reliability.Logs;

/// <summary>Ties the days of a dated log to its time, which may be in days, working days or test hours.</summary>
internal sealed class Calendar
{
    // The time at the end of each day.
    private readonly double[] ends;

    public Calendar(DateOnly first, DateOnly last, Func<DateOnly, double> lengthOf)
    {
        First = first;
        Last = last;
        ends = new double[last.DayNumber - first.DayNumber + 1];
        var time = 0.0;
        for (var i = 0; i < ends.Length; i++)
            ends[i] = time += lengthOf(first.AddDays(i));
    }

    public DateOnly First { get; }

    public DateOnly Last { get; }

    /// <summary>The log's time in an average calendar day.</summary>
    public double Day => ends[^1] / ends.Length;

    public static bool IsWeekend(DateOnly day) => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    /// <summary>The time at the end of a day. Days outside the log are average ones.</summary>
    public double TimeOf(DateOnly day)
    {
        var place = day.DayNumber - First.DayNumber;
        var nearest = Math.Clamp(place, 0, ends.Length - 1);
        return place < 0 ? (place + 1) * Day : ends[nearest] + (place - nearest) * Day;
    }

    /// <summary>The day at whose end a time is reached, as a day number with a fraction.</summary>
    public double DayNumberAt(double time)
    {
        if (time >= ends[^1])
            return Last.DayNumber + (time - ends[^1]) / Day;

        var found = Array.BinarySearch(ends, time);
        if (found >= 0)
            return First.DayNumber + found;

        var before = ~found == 0 ? 0 : ends[~found - 1];
        return First.DayNumber + ~found - (ends[~found] - time) / (ends[~found] - before);
    }
}
