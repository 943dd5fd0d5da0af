namespace StyleReliability.Input.Tables;

/// <summary>
/// Undoes what a spreadsheet does to dates of another locale: it reads 08/05 with the day and the month swapped, and
/// leaves 17/04 as text, since there is no month 17.
/// </summary>
internal static class SwappedDates
{
    private const int Months = 12;

    // So many dates, none with a day over 12, are no accident: the chance is under one in a thousand.
    private const int ManyDates = 8;

    // Rows in no order jump about as much in either reading.
    private const double Tolerance = 1.5;

    /// <summary><see langword="null"/> where the dates show no such damage.</summary>
    /// <param name="days">As they read, in the order of the rows.</param>
    /// <param name="isConverted">For each, whether it is a true date and not text whose order was open.</param>
    public static DateOnly?[]? Restore(DateOnly?[] days, bool[] isConverted)
    {
        var converted = isConverted.Count(true);
        var isSplitByDay = days.Zip(isConverted).All(date => date.First?.Day <= Months == date.Second);
        if (converted == 0 || converted == days.Length || !isSplitByDay)
            return null;

        DateOnly?[] swapped = [.. days.Select((day, i) => isConverted[i] ? Swap(day!.Value) : day)];
        var allowed = Jumps(days) * (converted >= ManyDates ? Tolerance : 1);
        return Jumps(swapped) < allowed && !swapped.SequenceEqual(days) ? swapped : null;
    }

    private static DateOnly Swap(DateOnly day) => new(day.Year, day.Day, day.Month);

    private static double Jumps(DateOnly?[] days) =>
        days.Zip(days.Skip(1)).Sum(step => Math.Abs((double)(step.Second?.DayNumber - step.First?.DayNumber ?? 0)));
}
