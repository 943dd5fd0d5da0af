using StyleReliability.Reliability.Forecasting;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Analyses.Coverage;

namespace StyleReliability.Gating;

/// <summary>The results that targets are judged on. A target is set only where its result is there.</summary>
internal sealed record Evidence(ScanResult? Scan = null, ForecastResult? Forecast = null)
{
    /// <summary>That of the scan, or with no code the reports' own totals.</summary>
    public TestCoverage? Coverage { get; init; } = Scan?.Coverage;

    /// <summary>Beside an earlier edition's baseline, the cycles, copies and coverage that it would find.</summary>
    public Lazy<ScanResult?>? EarlierScan { get; init; }

    public static Evidence FromScan(ScanResult result, ScanRequest request) =>
        new(result) { EarlierScan = result.EarlierEdition is null ? null : new(() => EarlierEditionScan.Run(request)) };
}
