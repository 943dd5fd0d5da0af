using StyleReliability.Models;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>A further time in words, with its date where the log runs on the calendar.</summary>
internal static class TimeWording
{
    /// <summary>Such as "12 more days (to 3 Mar 2026)".</summary>
    public static string Further(this DefectLog log, double time) =>
        log.Duration(log.RoundUpToDays(time), "more ") + (log.DayAfter(time) is { } day ? $" (to {Day(day)})" : "");

    /// <summary>Such as "5 to 40 days", or "5 days or more".</summary>
    public static string Between(this DefectLog log, Estimate time)
    {
        var low = log.RoundUpToDays(time.Low);
        return double.IsFinite(time.High)
            ? $"{Significant(low)} to {log.Duration(log.RoundUpToDays(time.High))}"
            : $"{log.Duration(low)} or more, with no end in sight";
    }

    /// <summary>Such as "0.8 a day".</summary>
    public static string Rate(this DefectLog log, double rate) =>
        log.Unit switch
        {
            null => $"{Significant(rate, 2)} per time unit",
            DefectLog.Hours => $"{Significant(rate, 2)} an hour",
            var unit => $"{Significant(rate, 2)} a {unit[..^1]}",
        };
}
