using StyleReliability.Reliability.Forecasting;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>The earlier releases beside the one asked about, or the recent ones of a living tracker.</summary>
internal sealed class ReleaseSection(ForecastResult result)
{
    private const int MaxRowsAtAGlance = 8;
    private const double MinFactor = 1.05;

    /// <summary>How much the team's own history moved the count to come.</summary>
    public string? OwnHistory
    {
        get
        {
            if (result.Release is not { } release)
                return null;
            if (release.OwnHistory is not { Releases: > 0 } history)
                return "There is no other recent release to learn from, which widens the ranges.";

            var (releases, factor, without) = history;
            var effect = factor switch
            {
                < 1 / MinFactor => $"lowers the count to come by {Percent(Math.Round(1 - factor, 2))}",
                > MinFactor => $"raises the count to come by {Percent(Math.Round(factor - 1, 2))}",
                _ => "hardly moves the count to come",
            };
            return $"Your own history of {CountOf(releases, "other release")} {effect}. "
                + $"Without it we would say {Significant(without.Value)} ({RangeWording.Span(without)}).";
        }
    }

    public IEnumerable<DocumentPart> Parts(Verbosity verbosity)
    {
        var max = verbosity == Verbosity.Short ? MaxRowsAtAGlance : int.MaxValue;
        return result.Release is { } release ? [.. Earlier(release, max), .. Replays(release.Replays, max)] : Recent();
    }

    public IEnumerable<string> Assumptions()
    {
        if (result.Release is not { } release)
            yield break;

        yield return "This counts reports. They also end because users move on to the next release, "
            + "so it is not the number of faults in the code.";
        if (release.Column is { } column)
            yield return $"Versions are from {Quote(column)}; --version-column names another column.";
        else
            yield return "No column says in which version a defect was found, so the whole log is taken for this release.";
        if (release.IsAlone)
            yield return "No other release is in the log, so the verdict is as cautious as for a test campaign.";
    }

    private static IEnumerable<DocumentPart> Earlier(ReleaseResult release, int max)
    {
        if (release.Earlier.Count == 0)
            return [];

        var report = release.IsAgedFromFirst ? "first" : "tenth";
        string[] own = [release.Name, Day(release.Opened!.Value), $"{release.Seen:N0}", "?"];
        var rows = release
            .Earlier.Reverse()
            .Take(max)
            .Select(one => new[] { one.Name, Day(one.Opened), $"{one.Seen:N0}", $"{one.Later:N0}" });
        return
        [
            new Heading(
                $"Earlier releases at the same age, {CountOf(release.Age!.Value, "day")} after the {report} report"
            ),
            new TablePart(["Release", $"Its {report} report", ">Reports by then", ">Reports since"], [own, .. rows]),
            .. RowsLeftOut(release.Earlier.Count, max),
        ];
    }

    private static IEnumerable<DocumentPart> Replays(ReplayResult? replays, int max)
    {
        if (replays is null)
            return [];

        var heading = new Heading("Backtest: the same method on the earlier releases");
        if (replays.Factor is not { } factor)
            return
            [
                heading,
                new Paragraph(
                    "No earlier release has ten reports and 60 days behind them, so there is nothing to replay."
                ),
            ];

        var rows = replays
            .Cases.Reverse()
            .Take(max)
            .Select(one =>
                new[]
                {
                    one.Name,
                    Significant(one.Age),
                    $"{one.Seen:N0}",
                    $"{Significant(one.Predicted.Value)} ({RangeWording.Span(one.Predicted)})",
                    $"{one.Actual:N0}",
                    one.Holds ? "yes" : "no",
                }
            );
        return
        [
            heading,
            new Paragraph(
                $"The {Percent(replays.Confidence)} range held {replays.Held} of "
                    + $"{CountOf(replays.Cases.Count, "time")}. "
                    + $"A release's total was usually off by a factor of {factor:0.00}."
            ),
            new TablePart(["Release", ">Age in days", ">Seen", ">Predicted", ">Came", "Held"], [.. rows]),
            .. RowsLeftOut(replays.Cases.Count, max),
        ];
    }

    private static DocumentPart[] RowsLeftOut(int count, int max) =>
        count > max ? [new Paragraph($"These are the latest {max} of {count:N0}; --details lists them all.")] : [];

    private IEnumerable<DocumentPart> Recent()
    {
        if (result.RecentReleases.Count == 0)
            return [];

        var rows = result.RecentReleases.Select(one =>
            new[]
            {
                one.Name,
                Day(one.First),
                $"{one.Seen:N0}",
                Significant(one.ToCome.Value),
                RangeWording.Span(one.ToCome),
            }
        );
        return
        [
            new Heading("Recent releases"),
            new TablePart(
                ["Release", "First report", ">Reports", ">To come", $">{Percent(result.Query.Confidence)} range"],
                [.. rows]
            ),
        ];
    }
}
