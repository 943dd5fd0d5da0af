using MathNet.Numerics.Distributions;
using StyleReliability.Models.Growth;
using StyleReliability.Models.Numerics;

namespace StyleReliability.Models.Trackers;

/// <summary>
/// How many defects will be open on a later day. Each open or new one is fixed by the team's <see cref="FixHazard"/>,
/// times a speed that is uncertain. Times are in the unit of the forecast of new defects.
/// </summary>
internal sealed class BacklogForecast
{
    private const double SpeedSigma = 0.6;

    // After so many days, a release is fixed at half the speed of the last year.
    private const double HalfAttention = 180;

    // The last few defects are harder than their ages say, so an even chance on paper is a worse one in life.
    private const double MinChanceOfClearing = 0.7;

    private const double StepGrowth = 1.25;
    private const double ArrivalsConfidence = 0.9;

    // A standard normal law, at every half of a standard deviation.
    private static readonly (double Score, double Weight)[] Nodes =
    [
        .. Enumerable.Range(-7, 15).Select(i => (i / 2.0, Normal.PDF(0, 1, i / 2.0) / 2)),
    ];

    private readonly FixHazard hazard;
    private readonly KeyValuePair<double, int>[] openByAge;
    private readonly IForecast arrivals;
    private readonly double rateToday;
    private readonly double day;

    /// <param name="hazard">How the team fixes.</param>
    /// <param name="openAges">The whole days since each open defect was reported.</param>
    /// <param name="arrivals">The forecast of new ones.</param>
    /// <param name="day">The length of a day in that forecast's unit.</param>
    public BacklogForecast(FixHazard hazard, IEnumerable<double> openAges, IForecast arrivals, double day)
    {
        this.hazard = hazard;
        this.arrivals = arrivals;
        this.day = day;
        openByAge = [.. openAges.CountBy(age => Math.Min(age + 0.5, FixHazard.OldAge))];
        rateToday = arrivals.Intensity(ArrivalsConfidence).Value;
    }

    /// <summary>Whether the defects are one release's, which get less attention as the team moves on.</summary>
    public bool IsOfRelease { get; init; }

    /// <summary>The median and range of the defects that are open after a further time.</summary>
    public Estimate OpenAfter(double time, double confidence)
    {
        var scenarios = ScenariosAfter(time);
        return CountDistributions.MedianAndRange(count => AtMost(scenarios, count), confidence);
    }

    /// <summary>
    /// The median and range of the time until at most so many are open; <see langword="null"/> unless that is clearly
    /// more likely than not by the limit.
    /// </summary>
    public Estimate? TimeTo(int maxOpen, double limit, double confidence)
    {
        if (openByAge.Sum(same => same.Value) <= maxOpen)
            return new(0, 0, 0);

        var tail = ModelInputException.TailProbability(confidence);
        List<(double Time, double Chance)> steps = [(0, 0)];
        while (steps[^1].Time < limit && steps[^1].Chance < Math.Max(1 - tail, MinChanceOfClearing))
        {
            var time = Math.Min(limit, Math.Max(day, steps[^1].Time * StepGrowth));
            steps.Add((time, AtMost(ScenariosAfter(time), maxOpen)));
        }

        return double.IsFinite(Crossing(steps, MinChanceOfClearing))
            ? new(Crossing(steps, 0.5), Crossing(steps, tail), Crossing(steps, 1 - tail))
            : null;
    }

    private static double Crossing(List<(double Time, double Chance)> steps, double level)
    {
        var reached = steps.FindIndex(step => step.Chance >= level);
        if (reached < 0)
            return double.PositiveInfinity;

        var before = steps[reached - 1];
        var after = steps[reached];
        return double.Lerp(before.Time, after.Time, (level - before.Chance) / (after.Chance - before.Chance));
    }

    private static double AtMost(List<Scenario> scenarios, double count) =>
        scenarios.Sum(one => one.Weight * CountDistributions.BinomialAtMost(count, one.Mean, one.Variance))
        / scenarios.Sum(one => one.Weight);

    // Between the median and the ends of their range, the new defects are taken to be log-normal.
    private static double ArrivalsAt(double score, Estimate range)
    {
        var end = score < 0 ? range.Low : range.High;
        var reach = Math.Abs(score) / ModelInputException.NormalQuantile(ArrivalsConfidence);
        return Math.Max(0, Math.Round((range.Value + 1) * Math.Pow((end + 1) / (range.Value + 1), reach) - 1));
    }

    private List<Scenario> ScenariosAfter(double time)
    {
        var days = time / day;
        var ofOpen = Array.ConvertAll(openByAge, same =>
            (Count: same.Value, Hazard: hazard.Between(same.Key, same.Key + days))
        );
        var ofNew = AgesOfNew(time);
        var range = arrivals.Within(time, ArrivalsConfidence);
        var scenarios = new List<Scenario>();
        foreach (var (score, weight) in Nodes)
        {
            var speed = MeanAttention(days) * Math.Exp(SpeedSigma * score);
            var mean = ofOpen.Sum(same => same.Count * Math.Exp(-speed * same.Hazard));
            var variance = mean - ofOpen.Sum(same => same.Count * Math.Exp(-2 * speed * same.Hazard));
            var staysOpen = ofNew.Sum(same => same.Share * Math.Exp(-speed * same.Hazard));
            scenarios.AddRange(
                from node in Nodes
                let left = ArrivalsAt(node.Score, range) * staysOpen
                select new Scenario(weight * node.Weight, mean + left, variance + left * (1 - staysOpen))
            );
        }

        return scenarios;
    }

    // The mean of 1 / (1 + t / HalfAttention) over so many days.
    private double MeanAttention(double days) =>
        IsOfRelease && days > 0 ? HalfAttention / days * Math.Log(1 + days / HalfAttention) : 1;

    // The new defects by their age at the end, in slices that double. Their rate moves evenly on a logarithmic scale.
    private List<(double Share, double Hazard)> AgesOfNew(double time)
    {
        const double steepestFall = 1e6;
        var days = time / day;
        var fall = Math.Min(steepestFall, rateToday / arrivals.Intensity(ArrivalsConfidence, time).Value);
        var slices = new List<(double Weight, double Age)>();
        for (double from = 0, to = 1; from < days; from = to, to *= 2)
        {
            var end = Math.Min(to, days);
            var age = (from + end) / 2;
            slices.Add(((end - from) * Math.Pow(fall, age / days), age));
        }

        var total = slices.Sum(slice => slice.Weight);
        return slices.ConvertAll(slice => (slice.Weight / total, hazard.Between(0, slice.Age)));
    }

    /// <summary>The open count for one speed of fixing and one number of new defects.</summary>
    private sealed record Scenario(double Weight, double Mean, double Variance);
}
