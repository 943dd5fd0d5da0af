using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Trackers;

/// <summary>Tells a quiet spell from a record that has stopped.</summary>
internal static class Silence
{
    // Holidays make any tracker quiet for this long.
    private const int OrdinaryDays = 14;

    // Reports come in rounds, so a silence must also clearly outlast the gaps of the last year.
    private const int Year = 365;
    private const double OverLongestGap = 1.5;

    private const double MaxChance = 0.005;
    private const int MinReportsOfDecay = 10;

    /// <summary>Whether a tracker has been silent for far longer than its own rate allows.</summary>
    /// <param name="reports">The day number and count of every row, of whatever kind.</param>
    /// <param name="releases">How many releases they are against; 0 when that is not known.</param>
    /// <param name="lastActive">The last day on which anything happened, a fix included.</param>
    /// <param name="today">The day up to which it is said to be complete.</param>
    public static bool IsTooLong(IEnumerable<(int Day, int Count)> reports, int releases, int lastActive, int today)
    {
        var silence = today - lastActive;
        if (silence <= OrdinaryDays)
            return false;

        var counts = reports
            .Where(row => row.Count > 0)
            .AggregateBy(row => row.Day, 0, (sum, row) => sum + row.Count)
            .ToDictionary();
        var days = counts.Keys.Where(day => day > lastActive - Year).Order().ToList();
        var longestGap = days.Zip(days.Skip(1), (one, next) => next - one).DefaultIfEmpty().Max();
        if (days.Count == 0 || silence <= OverLongestGap * longestGap)
            return false;

        FailureLog Since(int first) =>
            FailureLog.FromCounts(
                Enumerable.Range(first, lastActive - first + 1).Select(day => counts.GetValueOrDefault(day))
            );

        // A test campaign may run dry. A living tracker does not, and a few reports cannot show it.
        var whole = Since(counts.Keys.Min());
        var campaign = new Forecast(Since(days[0]));
        var mayRunDry = campaign.Log.Failures >= MinReportsOfDecay && !TrackerForecast.Fits(whole, releases);
        var chanceOfNone = mayRunDry
            ? campaign.ChanceOfNone(silence)
            : new TrackerForecast(whole).Rate.CountAtMost(0, silence);
        return chanceOfNone < MaxChance;
    }
}
