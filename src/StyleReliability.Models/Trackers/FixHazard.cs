namespace StyleReliability.Models.Trackers;

/// <summary>When a defect was reported, and when it was fixed if it ever was. Both are in days.</summary>
internal readonly record struct DefectLife(double Reported, double? Fixed);

/// <summary>
/// The chance per day that an open defect is fixed, by its age. It steps down, as a defect that was passed over is
/// likely to be passed over again.
/// </summary>
internal sealed class FixHazard
{
    private const double Year = 365;

    // With no evidence of its own, the first step has this hazard, and each later one a share of the one before it.
    private const double PriorHazard = 1.0 / 30;
    private const double PriorStepDown = 0.5;
    private const double PriorDefects = 10;

    // The ages, in days, at which the steps start.
    private static readonly double[] Starts = [0, 1, 3, 10, 30, 90, 270, 730];

    private readonly double[] hazards = new double[Starts.Length];

    /// <summary>From the fixes of the year up to today. Later ones are ignored.</summary>
    public FixHazard(IEnumerable<DefectLife> defects, double today)
    {
        var fixes = new double[Starts.Length];
        var exposures = new double[Starts.Length];
        foreach (var (reported, fixedOn) in defects.Where(one => one.Reported <= today && !(one.Fixed <= today - Year)))
        {
            // Dates are whole days, so a defect is half a day old at the end of its first.
            var from = Math.Max(0, today - Year - reported);
            var to = Math.Min(fixedOn ?? today, today) - reported + 0.5;
            for (var step = 0; step < Starts.Length; step++)
                exposures[step] += DaysIn(step, from, to);
            if (fixedOn <= today)
                fixes[Array.FindLastIndex(Starts, start => start <= to)]++;
        }

        // A step's prior weighs as much as one fix, and no more than a few defects that have lived to its start.
        var prior = PriorHazard;
        for (var step = 0; step < Starts.Length; step++)
        {
            var priorExposure = Math.Min(1 / prior, PriorDefects * Math.Max(1, Starts[step]));
            hazards[step] = (fixes[step] + prior * priorExposure) / (exposures[step] + priorExposure);
            prior = PriorStepDown * hazards[step];
        }
    }

    /// <summary>From this age on, the hazard stays as it is.</summary>
    public static double OldAge => Starts[^1];

    /// <summary>Its integral between two ages. A defect stays open through them with a chance of exp(−this).</summary>
    public double Between(double from, double to)
    {
        var sum = 0.0;
        for (var step = 0; step < Starts.Length; step++)
            sum += hazards[step] * DaysIn(step, from, to);
        return sum;
    }

    private static double DaysIn(int step, double from, double to)
    {
        var end = step + 1 < Starts.Length ? Starts[step + 1] : double.PositiveInfinity;
        return Math.Max(0, Math.Min(to, end) - Math.Max(from, Starts[step]));
    }
}
