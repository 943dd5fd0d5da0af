namespace StyleReliability.Models.Trackers;

/// <summary>A day with far more reports than any around it. Most likely they were copied in, and found earlier.</summary>
/// <param name="Time">That of the first of them.</param>
/// <param name="Count">The reports of that day.</param>
/// <param name="Usual">Those of the busiest day nearby, and at least 1.</param>
internal sealed record BulkImport(double Time, int Count, int Usual)
{
    private const int MinCount = 20;
    private const int MinRatio = 5;

    // More than a month, so that reports which are dated only by their month have neighbours.
    private const int NearbyDays = 35;

    /// <summary>All such days, earliest first.</summary>
    /// <param name="times">Those of the reports, earliest first.</param>
    /// <param name="day">The length of a day in their unit.</param>
    public static List<BulkImport> FindAll(IEnumerable<double> times, double day)
    {
        var byDay = times.ToLookup(time => DayOf(time, day));
        int BusiestNear(double number) =>
            Enumerable
                .Range(1, NearbyDays)
                .Max(gap => Math.Max(byDay[number - gap].Count(), byDay[number + gap].Count()));
        return
        [
            .. byDay
                .Where(same => same.Count() >= MinCount)
                .Select(same => new BulkImport(same.First(), same.Count(), Math.Max(1, BusiestNear(same.Key))))
                .Where(bulk => bulk.Count >= MinRatio * bulk.Usual),
        ];
    }

    /// <summary>The times with each such day cut down to a usual one.</summary>
    public static IEnumerable<double> Trim(IEnumerable<double> times, double day)
    {
        var kept = FindAll(times, day).ToDictionary(bulk => DayOf(bulk.Time, day), bulk => bulk.Usual);
        return times
            .GroupBy(time => DayOf(time, day))
            .SelectMany(same => same.Take(kept.GetValueOrDefault(same.Key, int.MaxValue)));
    }

    private static double DayOf(double time, double day) => Math.Ceiling(time / day);
}
