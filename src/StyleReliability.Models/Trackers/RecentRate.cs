using MathNet.Numerics.Distributions;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Trackers;

/// <summary>A rate that is known up to a gamma law.</summary>
/// <param name="Mean">In events per unit of time.</param>
/// <param name="RelativeVariance">Its variance over the square of its mean.</param>
internal readonly record struct RecentRate(double Mean, double RelativeVariance)
{
    /// <summary>From events that are weighted by their age. Half an event, Jeffreys' prior, keeps it above 0.</summary>
    /// <param name="events">The sum of the events' weights.</param>
    /// <param name="exposure">The time, weighted in the same way.</param>
    /// <param name="drift">How far the coming rate may stray from it, as a coefficient of variation.</param>
    public static RecentRate FromEvents(double events, double exposure, double drift)
    {
        var shape = events + 0.5;
        return new(shape / exposure, 1 / shape + drift * drift);
    }

    public double AtMost(double rate) => Gamma.CDF(1 / RelativeVariance, 1, rate / (Mean * RelativeVariance));

    public double CountAtMost(double count, double time) =>
        CountDistributions.NegativeBinomialAtMost(count, Mean * time, Mean * time * RelativeVariance);

    public Estimate Range(double confidence) => RateDistributions.MeanAndRange(Mean, AtMost, confidence);
}
