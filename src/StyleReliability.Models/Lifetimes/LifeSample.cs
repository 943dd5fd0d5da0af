namespace StyleReliability.Models.Lifetimes;

/// <summary>How long a unit ran, and whether it was still running then.</summary>
internal readonly record struct Life(double Time, bool Censored);

/// <summary>
/// The Kaplan–Meier reliability just after a failure time, and the failures per unit of running time since the one
/// before.
/// </summary>
internal readonly record struct EmpiricalPoint(
    double Time,
    int AtRisk,
    int Failures,
    double Reliability,
    double Hazard
);

/// <summary>Times to failure, some of them cut short.</summary>
internal sealed class LifeSample
{
    public LifeSample(IEnumerable<Life> lives)
    {
        Lives =
        [
            .. lives.Where(life => life is not (0, true)).OrderBy(life => life.Time).ThenBy(life => life.Censored),
        ];
        foreach (var life in Lives)
            ModelInputException.Positive(life.Time, "a time to failure");
        Failures = Lives.Count(life => !life.Censored);
        Ties = [.. Lives.CountBy(life => life).Select(pair => (pair.Key, pair.Value))];
    }

    /// <summary>By time, with failures first among equals.</summary>
    public Life[] Lives { get; }

    public (Life Life, int Count)[] Ties { get; }

    public int Failures { get; }

    public double TotalTime => Lives.Sum(life => life.Time);

    public double LogLikelihood(LifeDistribution law)
    {
        var sum = 0.0;
        foreach (var (life, count) in Ties)
            sum += count * (life.Censored ? -law.At(life.Time).Hazard : law.LogDensity(life.Time));
        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
    }

    public List<EmpiricalPoint> Empirical()
    {
        var points = new List<EmpiricalPoint>();
        var atRisk = Lives.Length;
        var reliability = 1.0;
        var exposure = 0.0;
        var last = 0.0;
        foreach (var (life, count) in Ties)
        {
            exposure += atRisk * (life.Time - last);
            if (!life.Censored)
            {
                reliability *= 1 - (double)count / atRisk;
                points.Add(new(life.Time, atRisk, count, reliability, count / exposure));
                exposure = 0;
            }

            atRisk = atRisk - count;
            last = life.Time;
        }

        return points;
    }
}
