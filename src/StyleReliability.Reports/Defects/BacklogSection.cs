using StyleReliability.Models;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>The open defects, and how many will be open at the horizon.</summary>
internal sealed class BacklogSection(Backlog backlog, ForecastResult result)
{
    private const int MaxPriorities = 8;
    private const int MaxDaysSinceFix = 90;

    private readonly DefectLog log = result.Log;

    private string Count
    {
        get
        {
            var priorities = backlog
                .ByPriority.Select(pair =>
                    $"{pair.Value:N0} {(pair.Key.Length > 0 ? Quote(pair.Key) : "without a priority")}"
                )
                .ToList();
            var list = priorities.Count > 0 ? $": {FirstFew(priorities, MaxPriorities)}" : "";
            var day = backlog.HasFixDates ? $"On {Day(backlog.AsOf)}" : "In the export";
            return $"{day}, {backlog.Open:N0} of the {CountOf(result.Overall.Found, "defect")} found {(backlog.Open == 1 ? "is" : "are")} open{list}.";
        }
    }

    private string Pace
    {
        get
        {
            if (backlog is not { FixRate: { } rate, OpenAtHorizon: { } later })
                return backlog.Open == 0 ? "" : " Export the date of resolution too, to see how many will stay open.";

            // With no recent fix, the estimate of the rate is only its prior.
            var fixing = backlog.LastFix switch
            {
                null => "None has been fixed, and defects are found",
                { } last when last.AddDays(MaxDaysSinceFix) < backlog.AsOf =>
                    $"None has been fixed since {Day(last)}, and defects are found",
                _ => $"Defects are fixed at about {log.Rate(rate.Value)}, and found",
            };
            return $" {fixing} at about {log.Rate(result.Overall.Intensity.Value)}. "
                + $"In {log.Duration(result.Query.Horizon)}, expect {Significant(later.Value)} to be open "
                + $"({RangeWording.Ranged(later, result.Query.Confidence)}).{Clearing}";
        }
    }

    private string Clearing =>
        backlog switch
        {
            { Open: 0 } => "",
            { ClearTime: { } time } => $" The backlog is more likely than not to clear {When(time)}.",
            _ => " At that pace, an empty backlog is not in sight.",
        };

    public IEnumerable<DocumentPart> Parts() => [new Heading("Open defects"), new Paragraph(Count + Pace)];

    private string When(Estimate time)
    {
        var range = $"{Percent(result.Query.Confidence)} range";
        if (log.DayAfter(time.Value) is not { } day || log.DayAfter(time.Low) is not { } earliest)
            return $"in about {log.Further(time.Value)} ({range} {log.Between(time)})";

        var latest = log.DayAfter(time.High) is { } last ? $"to {Day(last)}" : "or later, with no end in sight";
        return $"by about {Day(day)} ({range} {Day(earliest)} {latest})";
    }
}
