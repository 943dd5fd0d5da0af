using StyleReliability.Models.Growth;

namespace StyleReliability.Models.Trackers;

/// <summary>
/// A release's forecast, widened by what is doubtful in its tracker. Each doubt is another way to read the tracker, and
/// is kept only where that reading moves the range.
/// </summary>
internal sealed class ReleaseAssessment
{
    private readonly List<IForecast> otherReadings = [];
    private readonly ReleaseHistory history;
    private readonly string name;

    /// <param name="history">The reports that have a version.</param>
    /// <param name="name">The release.</param>
    /// <param name="unversioned">The times of the reports that have none.</param>
    public ReleaseAssessment(ReleaseHistory history, string name, IReadOnlyList<double> unversioned)
    {
        this.history = history;
        this.name = name;
        AsRead = history.Forecast(name);
        Unversioned = ConsiderUnversioned(unversioned);
        BulkImport = ConsiderBulkImports();
        OutOfOrder = ConsiderOrder();
    }

    /// <summary>With the tracker taken at its word.</summary>
    public ReleaseForecast AsRead { get; }

    public IForecast Forecast => otherReadings.Count == 0 ? AsRead : new ForecastEnvelope(AsRead, otherReadings);

    public UnversionedReports? Unversioned { get; }

    /// <summary>The latest of them.</summary>
    public BulkImport? BulkImport { get; }

    /// <summary>A release whose number and whose dates put it on different sides of this one.</summary>
    public Release? OutOfOrder { get; }

    private UnversionedReports? ConsiderUnversioned(IReadOnlyList<double> times)
    {
        if (UnversionedReports.Find(history, times) is not { } recent)
            return null;

        var assigned = UnversionedReports.Assign(history, times).Forecast(name);
        if (assigned.Seen == AsRead.Seen)
            return null;

        otherReadings.Add(assigned);
        return recent;
    }

    private BulkImport? ConsiderBulkImports()
    {
        IEnumerable<double> TimesOf(Release release) => release.TimesBy(history.Today);
        var imports = history.Releases.SelectMany(release => BulkImport.FindAll(TimesOf(release), history.Day));
        if (imports.MaxBy(bulk => bulk.Time) is not { } latest)
            return null;

        var trimmed = history.Releases.Select(one => new Release(one.Name, BulkImport.Trim(TimesOf(one), history.Day)));
        return KeepIfItWidens(history.With(trimmed)) ? latest : null;
    }

    private Release? ConsiderOrder() =>
        VersionOrder.FindConflict(history, name) is { } conflict && KeepIfItWidens(VersionOrder.ByDate(history))
            ? conflict
            : null;

    private bool KeepIfItWidens(ReleaseHistory reading)
    {
        var forecast = reading.Forecast(name);
        var widens = ForecastEnvelope.Widens(AsRead, forecast, history.Day);
        if (widens)
            otherReadings.Add(forecast);
        return widens;
    }
}
