using StyleReliability.Input.Files;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Completeness;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Gating;

/// <summary>A gate on code that was not measured gives no verdict. It says what that is, and how to leave it out.</summary>
internal static class IncompleteGate
{
    private const int NamedPlaces = 20;

    /// <summary>Why no gate can judge a scan; <see langword="null"/> where one can.</summary>
    public static string? FindRefusal(ScanResult result, Lazy<ScanResult?>? earlierScan)
    {
        var gaps = ScanGaps.InJudged(result);

        // What the edition of the baseline took for measured is newly visible, like a finding.
        if (gaps.Count > 0 && earlierScan?.Value is { } earlier)
            gaps = [.. gaps.IntersectBy(ScanGaps.InJudged(earlier).Select(gap => gap.FullPath), gap => gap.FullPath)];
        return gaps.Count > 0 ? Describe(gaps, result.Scan) : null;
    }

    public static string Describe(IReadOnlyList<UnmeasuredCode> gaps, Scan scan)
    {
        var places = gaps.Select(gap => $"{Paths.Relative(scan.Root, gap.FullPath)} ({gap.Reason})").ToList();
        return $"the gate cannot pass on code that was not measured: {FirstFew(places, NamedPlaces)}. "
            + $"Put that right, or leave it out on purpose: {HowToExclude(gaps.Take(NamedPlaces), scan)}";
    }

    // The option would replace the patterns of a settings file.
    private static string HowToExclude(IEnumerable<UnmeasuredCode> gaps, Scan scan)
    {
        if (scan.SettingsFolder is not { } folder)
            return "add " + string.Join(' ', gaps.Select(gap => $"--exclude \"{gap.PatternFrom(scan.Root)}\""));

        var patterns = gaps.Select(gap => gap.PatternFrom(folder).Replace(@"\", @"\\", StringComparison.Ordinal));
        return $"add {string.Join(", ", patterns.Select(pattern => $"\"{pattern}\""))} to \"exclude\" in stylerel.json";
    }
}
