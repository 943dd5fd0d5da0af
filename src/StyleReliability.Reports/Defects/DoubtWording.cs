using StyleReliability.Reliability.Forecasting;
using StyleReliability.Reliability.Logs;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Defects;

/// <summary>What may make a forecast wrong. It stands beside the verdict.</summary>
internal static class DoubtWording
{
    public static IEnumerable<string> Warnings(ForecastResult result) =>
        [.. OfExport(result), .. result.Log.Diagnostics.Warnings, .. OfCode(result)];

    private static IEnumerable<string> OfExport(ForecastResult result)
    {
        if (result.Log.Stale is { IsDownload: true } download)
        {
            yield return $"The export is stale. It was downloaded on {Day(download.LastActive)}, so the days from then to "
                + $"{Day(download.Until)} are not counted. Download it again, or leave out --until.";
        }
        else if (result.Log.Stale is { } stale)
        {
            yield return $"The export may be stale. It is silent for the {CountOf(stale.SilentDays, "day")} to "
                + $"{Day(stale.Until)}, far longer than its own rate allows, so those days are not counted. "
                + $"Export again, or vouch for it with {LogOptions.UpToDateOption}.";
        }

        var (unversioned, imported, outOfOrder) = result.Doubts;
        if (unversioned is var (count, total, days))
        {
            yield return $"{count:N0} of the {total:N0} reports of the last {days} days have no version. "
                + $"Some may belong to {result.Release!.Name}, so its ranges are wider.";
        }

        if (imported is not null)
        {
            yield return $"{imported.Count:N0} reports are dated {Day(imported.Day)}, which looks like a bulk import. "
                + "The ranges are wider, to hold with or without them. Export their true dates if you can.";
        }

        if (outOfOrder is not null)
        {
            yield return $"The versions are out of order: by their dates, {outOfOrder} and {result.Release!.Name} came "
                + "the other way round. The ranges are wider, to hold for either order.";
        }
    }

    private static IEnumerable<string> OfCode(ForecastResult result)
    {
        if (!result.CodeLooksTooSmall)
            yield break;

        yield return $"The log has {CountOf(result.Overall.Found, "defect")}, and the code only "
            + $"{CountOf(result.Query.Request.Code!.Statements, "statement")}. Is --code all of the code that the log is about?";
    }
}
