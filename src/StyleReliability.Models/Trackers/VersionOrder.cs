namespace StyleReliability.Models.Trackers;

/// <summary>Sets the order of the versions against the order in which their reports came.</summary>
internal static class VersionOrder
{
    // A release is over once this share of its reports has come.
    private const double MostReports = 0.9;

    /// <summary>
    /// A higher version that was over before a release began, or a lower one that began after it was over.
    /// </summary>
    public static Release? FindConflict(ReleaseHistory history, string name)
    {
        var own = history.Releases.First(release => release.Name == name);
        var lower = history.Releases.TakeWhile(release => release != own);
        var higher = history.Releases.SkipWhile(release => release != own).Skip(1);
        bool Precedes(Release first, Release second) => TimeOfShare(first, MostReports, history) < second.TimeOf(1);
        return higher
            .Where(other => Precedes(other, own))
            .Concat(lower.Where(other => Precedes(own, other)))
            .Where(other => other.ReportsBy(history.Today) >= Release.OpeningReport)
            .MaxBy(other => other.ReportsBy(history.Today));
    }

    /// <summary>The history with its releases in the order of their middle reports.</summary>
    public static ReleaseHistory ByDate(ReleaseHistory history) =>
        history.With(history.Releases.OrderBy(release => TimeOfShare(release, 0.5, history)));

    private static double TimeOfShare(Release release, double share, ReleaseHistory history) =>
        release.TimeOf((int)Math.Ceiling(share * release.ReportsBy(history.Today)));
}
