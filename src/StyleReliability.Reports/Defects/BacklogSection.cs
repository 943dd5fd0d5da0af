using StyleReliability.Models;
using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>The open defects, and when they should be fixed.</summary>
internal sealed class BacklogSection(Backlog backlog, ForecastResult result)
{
    private const int MaxPriorities = 8;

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
            if (backlog.Open == 0)
                return "";
            if (backlog.FixRate is not { } rate)
                return " Export the date of resolution too, to see when the backlog should clear.";

            var pace =
                $" Defects are fixed at about {log.Rate(rate.Value)}, "
                + $"and found at about {log.Rate(result.Overall.Intensity.Value)}.";
            if (backlog.ClearTime is not { } time)
                return $"{pace} At that pace, an empty backlog is not in sight.";
            return $"{pace} With those still to come, the backlog should clear {When(time)}.";
        }
    }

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
