using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>Hazard D·kⁿ, with k = e^(−θ) at most 1. Moranda (1975).</summary>
internal sealed class Geometric() : GrowthModel("geometric", 2)
{
    // The most that the hazard may fall over the log, as a logarithm.
    private const double SteepestFall = 60;
    private const int Steps = 20;

    public override bool NeedsFailureTimes => true;

    private protected override Solution Solve(FailureLog log, double time)
    {
        double n = log.Failures;
        double Start(double theta) => n / log.Rows.Select((row, i) => row.Length * Math.Exp(-theta * i)).Sum();
        var peak = Search.Maximum(
            fall => n * (Math.Log(Start(fall / n)) - 1) - fall * (n - 1) / 2,
            0,
            SteepestFall,
            Steps
        );
        if (peak.At > SteepestFall - 1)
            return Solution.Unfit("the failures are bunched too tightly to trace a curve");
        var theta = peak.At / n;
        var start = Start(peak.At / n);
        var now = start * Math.Exp(-peak.At);

        // Each failure lengthens the mean gap by e^θ, so the gaps add up to a geometric series.
        var growth = -Precise.OneMinusExp(-theta);
        double Count(double hazard, double t) => theta == 0 ? hazard * t : Precise.Log1P(hazard * growth * t) / theta;
        return new(theta == 0 ? FitStatus.Boundary : FitStatus.Ok, peak.Value)
        {
            Parameters = [("D", start / time), ("k", Math.Exp(-theta))],
            Mean = at => Count(start, at),
            Further = further => Count(now, further),
            Intensity = further => now / (1 + now * growth * further),
            Hazard = further => now * further,
        };
    }
}
