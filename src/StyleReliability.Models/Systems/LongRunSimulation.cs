using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace StyleReliability.Models.Systems;

/// <summary>Seeded estimates for the long run, from independent stretches of it.</summary>
internal sealed class LongRunSimulation
{
    // In settling times: how long a history runs before it is watched, and how long it is watched at least.
    private const double WarmUp = 5;
    private const double Watched = 20;

    // Fewer give no range that could be trusted.
    private const int MinStretches = 10;
    private const int MinOutages = 20;

    private const int MinEventsOfStretch = 200;
    private const int MaxStretches = 100_000;

    private readonly List<Stretch> stretches = [];
    private readonly SystemAnalysis system;
    private readonly IReadOnlyList<double> times;
    private readonly double confidence;
    private long eventsLeft;

    /// <param name="system">It must have repairs.</param>
    /// <param name="times">Those for which the readiness is wanted.</param>
    /// <param name="effort">How much to simulate, as events times parts.</param>
    /// <param name="seed">Of its draws.</param>
    /// <param name="confidence">Of the ranges.</param>
    public LongRunSimulation(
        SystemAnalysis system,
        IReadOnlyList<double> times,
        long effort,
        int seed,
        double confidence
    )
    {
        this.system = system;
        this.times = times;
        this.confidence = confidence;
        eventsLeft = effort / system.Structure.Units.Sum(unit => unit.Clocks);
        var settling = system.Structure.Units.Max(unit => unit.SettlingTime);
        var settings = new ProcessSettings(new(seed), WithRepair: true) { StartsLate = true };
        var length = new[] { Watched * settling, TimeOfSomeEvents(settings), times.DefaultIfEmpty().Max() }.Max();
        var isUsable = settling > 0 && double.IsFinite(length);
        while (isUsable && stretches.Count < MaxStretches && Follow(settings, WarmUp * settling, length) is { } stretch)
            stretches.Add(stretch);
    }

    /// <summary>This and the others are <see langword="null"/> where the system failed too seldom to tell.</summary>
    public Estimate? Availability => Share(stretch => stretch.Availability);

    /// <summary>System failures in a unit of time.</summary>
    public Estimate? FailureFrequency => SawOutages ? Mean(stretch => stretch.Frequency, double.MaxValue) : null;

    public Estimate? Throughput =>
        stretches.Count >= MinStretches ? Mean(stretch => stretch.Throughput, double.MaxValue) : null;

    private bool SawOutages =>
        stretches.Count >= MinStretches && stretches.Sum(stretch => stretch.Outages) >= MinOutages;

    /// <summary>At the time with this index.</summary>
    public Estimate? Readiness(int index) => Share(stretch => stretch.Readiness[index]);

    /// <summary>A / (1 + M·f), with its range by the delta method.</summary>
    public Estimate? Utilisation(double maintenance)
    {
        if (Availability is not { } availability)
            return null;
        var scale = 1 + maintenance * FailureFrequency!.Value.Value;
        var ratio = availability.Value / scale;
        return Share(stretch => ratio + (stretch.Availability - ratio * (1 + maintenance * stretch.Frequency)) / scale);
    }

    private Estimate? Share(Func<Stretch, double> measure) => SawOutages ? Mean(measure, max: 1) : null;

    private Estimate Mean(Func<Stretch, double> measure, double max)
    {
        var (mean, spread) = stretches.Select(measure).MeanStandardDeviation();
        var t = -StudentT.InvCDF(0, 1, stretches.Count - 1, ModelInputException.TailProbability(confidence));
        var margin = t * spread / Math.Sqrt(stretches.Count);
        return new(mean, Math.Max(0, mean - margin), Math.Min(max, mean + margin));
    }

    // Parts that settle quickly and seldom fail would else be watched for too short a time to see anything.
    private double TimeOfSomeEvents(ProcessSettings settings)
    {
        var process = new StructureProcess(system.Structure, settings, system.PausesWhenDown);
        var time = 0.0;
        for (
            var i = 0;
            i < MinEventsOfStretch && process.TimeToEvent(runs: true) is < double.MaxValue and var step;
            i++
        )
        {
            process.Advance(step, runs: true);
            time += step;
        }

        return time;
    }

    /// <summary>It goes on past the watched time until the system fails, or has lasted as long as any readiness asks.</summary>
    private Stretch? Follow(ProcessSettings settings, double from, double length)
    {
        var process = new StructureProcess(system.Structure, settings, system.PausesWhenDown);
        var stretch = new Stretch(from, length, times);
        var end = from + length + times.DefaultIfEmpty().Max();
        var time = 0.0;
        var upSince = 0.0;
        while (time < from + length || (process.Works && time < end))
        {
            if (--eventsLeft < 0)
                return null;
            var step = process.TimeToEvent(runs: true);
            stretch.AddWork(time, time + step, process.Throughput);
            time += step;
            if (double.IsInfinity(step))
                break;
            var worked = process.Works;
            process.Advance(step, runs: true);
            if (worked && !process.Works)
                stretch.AddUptime(upSince, time);
            upSince = worked ? upSince : time;
        }

        if (process.Works)
            stretch.AddUptime(upSince, double.PositiveInfinity);
        return stretch;
    }

    /// <summary>The averages over one watched stretch of time.</summary>
    private sealed class Stretch(double from, double length, IReadOnlyList<double> times)
    {
        public double Availability { get; private set; }

        public int Outages { get; private set; }

        public double Frequency => Outages / length;

        public double Throughput { get; private set; }

        public double[] Readiness { get; } = new double[times.Count];

        public void AddWork(double start, double end, double throughput) =>
            Throughput += throughput * ShareOf(start, end);

        public void AddUptime(double start, double failure)
        {
            Availability += ShareOf(start, failure);
            Outages += failure > from && failure <= from + length ? 1 : 0;
            for (var i = 0; i < times.Count; i++)
                Readiness[i] += ShareOf(start, failure - times[i]);
        }

        private double ShareOf(double start, double end) =>
            Math.Max(0, Math.Min(end, from + length) - Math.Max(start, from)) / length;
    }
}
