using StyleReliability.Input;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Baselines;

namespace StyleReliability.Scanning;

/// <summary>Repeats a scan as the edition of its baseline would, for the limits on cycles, copies and coverage.</summary>
internal static class EarlierEditionScan
{
    /// <summary><see langword="null"/> where that edition has nothing to measure.</summary>
    public static ScanResult? Run(ScanRequest request)
    {
        // These limits came with the rules across files, so no edition before those can judge them.
        var edition = Baseline.Read(request.Baseline!).Edition.OrFirstWith(Capability.CrossFileRules);
        var repeated = request with
        {
            Options = request.Options with { Edition = edition },
            Baseline = null,
            PruneBaseline = false,
            MeasuresEfficiency = false,
        };
        try
        {
            return ScanRun.Run(repeated);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
