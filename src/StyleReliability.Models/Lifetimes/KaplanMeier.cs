namespace StyleReliability.Models.Lifetimes;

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

/// <summary>The product-limit estimate of reliability (Kaplan and Meier, 1958).</summary>
internal static class KaplanMeier
{
    /// <param name="lives">By time, with failures first among equals. A count may be a share of a unit.</param>
    public static List<EmpiricalPoint> Estimate((Life Life, double Count)[] lives)
    {
        var entries = new Queue<(Life Life, double Count)>(
            lives.Where(one => one.Life.Entry > 0).OrderBy(one => one.Life.Entry)
        );
        var points = new List<EmpiricalPoint>();
        var atRisk = lives.Where(one => one.Life.Entry == 0).Sum(one => one.Count);
        var reliability = 1.0;
        var exposure = 0.0;
        var last = 0.0;
        foreach (var (time, failed, censored) in ByTime(lives))
        {
            exposure += atRisk * (time - last);
            while (entries.TryPeek(out var next) && next.Life.Entry < time)
            {
                exposure += next.Count * (time - next.Life.Entry);
                atRisk += entries.Dequeue().Count;
            }

            if (failed > 0)
            {
                reliability *= Math.Max(0, 1 - failed / atRisk);
                points.Add(new(time, (int)Math.Round(atRisk), (int)Math.Round(failed), reliability, failed / exposure));
                exposure = 0;
            }

            atRisk -= failed + censored;
            last = time;
        }

        return points;
    }

    private static IEnumerable<(double Time, double Failed, double Censored)> ByTime((Life Life, double Count)[] lives)
    {
        var failed = 0.0;
        var censored = 0.0;
        for (var i = 0; i < lives.Length; i++)
        {
            var (life, count) = lives[i];
            failed += life.Censored ? 0 : count;
            censored += life.Censored ? count : 0;
            if (i + 1 < lives.Length && lives[i + 1].Life.Time == life.Time)
                continue;
            yield return (life.Time, failed, censored);
            failed = 0;
            censored = 0;
        }
    }
}
