using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Growth;

/// <summary>A model whose hazard is a constant, times the faults left, times a known function of time.</summary>
internal abstract class FaultCountModel(string name, string constant, int power) : GrowthModel(name, 2)
{
    private const double MaxExcess = 1e9;
    private const int GridSteps = 40;

    /// <summary>Whether time is counted from the last failure, and not from the start of testing.</summary>
    protected virtual bool RestartsClock => false;

    /// <summary>The function of time, summed over a row that starts at <paramref name="start"/>.</summary>
    protected abstract double Exposure(double start, double length);

    /// <summary>The function of time at the end of such a row.</summary>
    protected abstract double Weight(double start, double length);

    /// <summary>
    /// The share of the faults left at <paramref name="start"/> that a further time finds, by default when each is
    /// found on its own.
    /// </summary>
    protected virtual double Found(double rate, double faults, double start, double time) =>
        Precise.OneMinusExp(rate * Exposure(start, time));

    private protected override Solution Solve(FailureLog log, double time)
    {
        var likelihood = new Likelihood(log, this);
        if (!(likelihood.Exposure > 0) || likelihood.Rate(log.Failures) is not (> 0 and < double.PositiveInfinity))
            return Solution.Unfit("no time has passed");
        double Total(double logExcess) => log.Failures + Math.Exp(logExcess) - 1;
        var peak = Search.Maximum(
            logExcess => likelihood.At(Total(logExcess)),
            0,
            Math.Log(MaxExcess * log.Failures),
            GridSteps
        );
        if (!(peak.Value > likelihood.Limit + Solution.Indistinct))
            return Solution.Unbounded(likelihood.Limit + likelihood.Constant);
        var onEdge = peak.Value <= likelihood.At(log.Failures) + Solution.Rounding;
        var total = onEdge ? log.Failures : Total(peak.At);
        var quiet = log.Rows[^1].Failures == 0 ? log.Rows[^1].Length : 0;
        var rate = likelihood.Rate(total);
        var left = total - log.Failures;
        var clock = RestartsClock ? quiet : 1;
        double Further(double further) => left * Found(rate, left, clock, further);
        return new(onEdge ? FitStatus.Boundary : FitStatus.Ok, likelihood.At(total) + likelihood.Constant)
        {
            Total = total,
            Parameters = [("N", total), (constant, rate / Math.Pow(time, power))],
            Mean = at => total * Found(rate, total, 0, at),
            Further = Further,
            Intensity = further => Intensity(rate, left - Further(further), clock + further),
            Hazard = further => rate * left * Exposure(clock, further),
            Profile = likelihood.At,
        };
    }

    /// <summary>The failures per unit of time with so many faults left.</summary>
    protected virtual double Intensity(double rate, double faults, double clock) => rate * faults * Weight(0, clock);

    /// <summary>The log-likelihood of a total, with the constant of the hazard at its best.</summary>
    private sealed class Likelihood
    {
        private readonly FailureLog log;
        private readonly double weightedCounts;

        public Likelihood(FailureLog log, FaultCountModel model)
        {
            this.log = log;
            Constant = -log.LogFactorials;
            for (var i = 0; i < log.Rows.Length; i++)
            {
                var (length, failures) = log.Rows[i];
                var start = model.RestartsClock ? 0 : log.Ends[i] - length;
                var exposure = model.Exposure(start, length);
                Exposure += exposure;
                weightedCounts += exposure * (log.Counts[i] - failures);
                if (failures > 0)
                    Constant += failures * Math.Log(log.Layout == Layout.Time ? model.Weight(start, length) : exposure);
            }
        }

        public double Exposure { get; }

        /// <summary>The part that no parameter changes. It is −∞ where the model gives a gap of 0 no chance.</summary>
        public double Constant { get; }

        /// <summary>The value for an endless total.</summary>
        public double Limit => log.Failures * (Math.Log(log.Failures / Exposure) - 1);

        public double Rate(double total) => log.Failures / (total * Exposure - weightedCounts);

        public double At(double total)
        {
            var sum = Limit - log.Failures * Precise.Log1P(-weightedCounts / (total * Exposure));
            for (var i = 0; i < log.Rows.Length; i++)
            {
                var failures = log.Rows[i].Failures;
                if (failures > 0)
                    sum += failures * Precise.Log1P((failures - log.Counts[i]) / total);
            }

            return sum;
        }
    }
}
