namespace StyleReliability.Models.Lifetimes;

/// <summary>Times to failure, some of them cut short, known only to an interval, or watched from a later age.</summary>
internal sealed class LifeSample
{
    public LifeSample(IEnumerable<Life> lives)
    {
        Lives =
        [
            .. lives.Where(life => life is not (0, true)).OrderBy(life => life.Time).ThenBy(life => life.Censored),
        ];
        Failures = Lives.Count(life => !life.Censored);
        Ties = [.. Lives.CountBy(life => life).Select(pair => (pair.Key, pair.Value))];
        foreach (var (life, _) in Ties)
        {
            ModelInputException.Positive(life.Time, "a time to failure");
            ModelInputException.Require(life.Entry < life.Time, $"an entry at {life.Entry} is not before {life.Time}");
            HasIntervals |= life.LastSeenRunning is not null;
            HasLateEntries |= life.Entry > 0;
        }

        ModelInputException.Require(
            !(HasIntervals && HasLateEntries),
            $"intervals and late entries cannot be fitted together"
        );
    }

    /// <summary>By time, with failures first among equals.</summary>
    public Life[] Lives { get; }

    public (Life Life, int Count)[] Ties { get; }

    public int Failures { get; }

    public bool HasIntervals { get; }

    public bool HasLateEntries { get; }

    /// <summary>The time for which the units were watched, up to the end of each interval.</summary>
    public double TotalTime => Lives.Sum(life => life.Time - life.Entry);

    public double LogLikelihood(LifeDistribution law)
    {
        var sum = 0.0;
        foreach (var (life, count) in Ties)
            sum += count * life.LogLikelihood(law);
        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
    }

    /// <summary>The reliability that was seen, with no law assumed.</summary>
    public List<EmpiricalPoint> Empirical() =>
        KaplanMeier.Estimate(
            HasIntervals ? Turnbull.SpreadFailures(Ties) : Array.ConvertAll(Ties, tie => (tie.Life, (double)tie.Count))
        );
}
