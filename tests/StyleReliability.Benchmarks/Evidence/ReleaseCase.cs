using StyleReliability.Models;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Trackers;

namespace StyleReliability.Benchmarks.Evidence;

/// <summary>A forecast of a count, and the count that came.</summary>
internal sealed record CountCase(Estimate Predicted, int Actual)
{
    public double Error => Math.Abs(Math.Log((1 + Predicted.Value) / (1 + Actual)));

    public bool Holds => Predicted.Low <= Actual && Actual <= Predicted.High;

    public double Span => (Predicted.High + 1) / (Predicted.Low + 1);
}

/// <summary>A real tracker cut short at some age of one release, with what was forecast then and what came.</summary>
internal sealed class ReleaseCase
{
    public const double Confidence = 0.9;
    public const int Quarter = 90;

    public static readonly Targets Target = new(MaxRemaining: 5);

    private const int DaysFollowed = 540;

    private readonly double[] unversioned;

    private ReleaseCase(TrackerHistory source, int depth, ReleaseHistory whole, Release release, double age)
    {
        (Source, Depth, Whole, Release) = (source, depth, whole, release);
        unversioned = [.. source.Reports.Where(one => one.Version.Length == 0).Select(one => (double)one.Day)];
        Time = release.TimeOf(Release.OpeningReport) + age;
        Assessment = After(0);
        var forecast = Assessment.Forecast;
        var seen = release.ReportsBy(Time);
        Ever = new(release.Name, age, seen, forecast.Remaining(Confidence).Value, release.Times.Count - seen);
        NextQuarter = new(forecast.Within(Quarter, Confidence), release.ReportsBy(Time + Quarter) - seen);
        Stops = forecast.Chance(Target) >= Confidence;
    }

    public TrackerHistory Source { get; }

    public int Depth { get; }

    public ReleaseHistory Whole { get; }

    public Release Release { get; }

    public double Time { get; }

    public ReleaseAssessment Assessment { get; }

    public ReleaseReplay Ever { get; }

    public CountCase NextQuarter { get; }

    public bool Stops { get; }

    public bool IsStopDue => Ever.Actual <= Target.MaxRemaining;

    /// <summary>Each release that was followed for 540 days, at four ages at which it had 20 reports.</summary>
    public static IEnumerable<ReleaseCase> All(TrackerHistory source, ReleaseConstants constants) =>
        from depth in source.Depths
        let whole = source.Releases(depth, constants)
        from release in whole.Releases
        where release.ReportsBy(whole.Today - DaysFollowed) >= Release.OpeningReport
        from age in ReleaseHistory.ReplayAges
        where release.ReportsBy(release.TimeOf(Release.OpeningReport) + age) >= ReleaseFeatures.FirmReports
        select new ReleaseCase(source, depth, whole, release, age);

    /// <summary>What the tool would say so many days later.</summary>
    public ReleaseAssessment After(int days) => new(Whole.Until(Time + days), Release.Name, unversioned);
}
