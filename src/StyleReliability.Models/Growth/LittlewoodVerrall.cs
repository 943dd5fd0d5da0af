using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>Hazard α/(t + ψᵢ) before failure i, with ψᵢ = β₀ + β₁i and β₁ ≥ 0. Littlewood and Verrall (1973).</summary>
/// <remarks>It is searched as ψ₁, in mean gaps, and the rise ln(ψₙ₊₁/ψ₁). α follows in closed form.</remarks>
internal sealed class LittlewoodVerrall() : GrowthModel("littlewood-verrall", 3)
{
    // A gap of 0 lets the likelihood grow without limit as ψ₁ falls, so the search stops short of that.
    private const double MinLogScale = -9;
    private const double MaxLogScale = 18;
    private const double MaxRise = 10;
    private const int Steps = 9;

    public override bool NeedsFailureTimes => true;

    private protected override Solution Solve(FailureLog log, double time)
    {
        Peak OverScale(double rise) =>
            Search.Maximum(scale => Likelihood(log, scale, rise).Value, MinLogScale, MaxLogScale, Steps);
        var rise = Search.Maximum(value => OverScale(value).Value, 0, MaxRise, Steps).At;
        var peak = OverScale(rise);
        var limit = Search.Maximum(value => Limit(log, value), 0, MaxRise, Steps).Value;
        if (peak.Value <= limit + Solution.Indistinct)
            return Solution.Unbounded(limit);
        if (peak.At < MinLogScale + Solution.Indistinct)
            return Solution.Unfit("too many failures come with no time between them");
        var alpha = Likelihood(log, peak.At, rise).Alpha;
        var (first, step) = Scales(log, peak.At, rise);
        var now = first + step * log.Failures + (log.Rows[^1].Failures == 0 ? log.Rows[^1].Length : 0);

        // Counts follow the rate α/ψ of each gap's start, under which ψ² grows evenly.
        double Count(double psi, double t) => 2 * alpha * t / (psi + Math.Sqrt(psi * psi + 2 * alpha * step * t));
        return new(rise == 0 || rise == MaxRise ? FitStatus.Boundary : FitStatus.Ok, peak.Value)
        {
            Parameters = [("alpha", alpha), ("beta0", (first - step) * time), ("beta1", step * time)],
            Mean = at => Count(first, at) * log.Failures / Count(first, 1),
            Further = further => Count(now, further) * log.Failures / Count(first, 1),
            Intensity = further => alpha / Math.Sqrt(now * now + 2 * alpha * step * further),
            Hazard = further => alpha * Precise.Log1P(further / now),
            Mttf = alpha > 1 ? now / (alpha - 1) : double.PositiveInfinity,
        };
    }

    private static (double First, double Step) Scales(FailureLog log, double logScale, double rise)
    {
        var first = Math.Exp(logScale) / log.Failures;
        return (first, first * (Math.Exp(rise) - 1) / log.Failures);
    }

    private static (double Value, double Alpha) Likelihood(FailureLog log, double logScale, double rise)
    {
        var (first, step) = Scales(log, logScale, rise);
        double exposure = 0,
            sum = 0;
        for (var i = 0; i < log.Rows.Length; i++)
        {
            var psi = first + step * i;
            exposure += Precise.Log1P(log.Rows[i].Length / psi);
            if (log.Rows[i].Failures > 0)
                sum -= Math.Log(log.Rows[i].Length + psi);
        }

        return (sum + log.Failures * (Math.Log(log.Failures / exposure) - 1), log.Failures / exposure);
    }

    // As α and ψ grow together, the gaps become exponential with means that rise evenly.
    private static double Limit(FailureLog log, double rise)
    {
        var (first, step) = Scales(log, 0, rise);
        var exposure = log.Rows.Select((row, i) => row.Length / (first + step * i)).Sum();
        return log.Failures * (Math.Log(log.Failures / exposure) - 1)
            - Enumerable.Range(0, log.Failures).Sum(i => Math.Log(first + step * i));
    }
}
