using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Systems;

namespace StyleReliability.Models.Tests.Systems;

/// <summary>
/// Solves a seeded random model exactly, and simulates its twin. The twin's laws are Weibull laws of shape 1, which are
/// exponential without saying so, so that it shares no chain with the model.
/// </summary>
public class RandomSystemTests
{
    private const double Confidence = 0.99999;
    private const double Time = 6;
    private const double Maintenance = 2;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_exact_results_agree_with_simulation(int seed)
    {
        var pauses = seed % 2 == 0;
        var exact = new SystemAnalysis(new RandomModel(seed, LifeDistribution.Exponential).Block(depth: 2), pauses);
        var twin = new SystemAnalysis(
            new RandomModel(seed, rate => LifeDistribution.Weibull(1, 1 / rate)).Block(depth: 2),
            pauses
        );

        var simulated = Simulation.Run(twin, [Time], runs: 6000, seed, Confidence);
        var longRun = new LongRunSimulation(twin, [Time], effort: 600_000, seed, Confidence);

        var steady = exact.Availability(double.PositiveInfinity).Value;
        AssertWithin(exact.Reliability(Time).Value.Chance.Works, simulated.Reliability[0]);
        AssertWithin(exact.Life.Mean, simulated.Mttf);
        AssertWithin(Math.Sqrt(exact.Life.Variance.Value), simulated.StandardDeviation);
        AssertWithin(exact.Availability(Time).Value.Chance.Works, simulated.Availability[0]);
        AssertWithin(steady.Chance.Works, longRun.Availability);
        AssertWithin(steady.Flow, longRun.FailureFrequency);
        AssertWithin(steady.Chance.Works / (1 + Maintenance * steady.Flow), longRun.Utilisation(Maintenance));
        AssertWithin(exact.Throughput, longRun.Throughput);
        AssertWithin(exact.Readiness(Time), longRun.Readiness(0));
    }

    [Fact]
    public void A_written_chain_may_be_a_spare_in_a_system_that_pauses()
    {
        var chain = new Markov(
            "new",
            ["new", "worn"],
            [new("new", "worn", 0.3), new("worn", "down", 0.4), new("down", "new", 0.5)]
        );
        var part = new Component("a", LifeDistribution.Exponential(0.2)) { Repair = LifeDistribution.Exponential(0.3) };
        var system = new SystemAnalysis(
            new KOutOfN(2, [new Standby([chain, part]), part with { Name = "b" }]),
            pausesWhenDown: true
        );

        var longRun = new LongRunSimulation(system, [Time], effort: 600_000, seed: 1, Confidence);

        AssertWithin(system.Availability(double.PositiveInfinity).Value.Chance.Works, longRun.Availability);
        AssertWithin(system.Readiness(Time), longRun.Readiness(0));
    }

    [Fact]
    public void A_system_that_seldom_fails_gets_no_estimate_of_its_long_run()
    {
        var part = new Component("a", LifeDistribution.Weibull(2, 1000)) { Repair = LifeDistribution.Exponential(1) };

        Assert.Null(
            new LongRunSimulation(
                new(new Copies(part, 4, Standby: 0)),
                [],
                effort: 100_000,
                seed: 1,
                Confidence
            ).Availability
        );
    }

    [Fact]
    public void Spares_that_seldom_fail_are_not_followed_past_the_last_time()
    {
        var part = new Component("a", LifeDistribution.Weibull(2, 9000)) { Repair = LifeDistribution.Exponential(0.5) };

        Assert.Equal(
            1,
            Simulation
                .Run(new(new Copies(part, 3, Standby: 0)), [1000], runs: 100, seed: 1, Confidence)
                .Availability[0]
                .Value
        );
    }

    // The range must be narrow enough to tell a wrong result.
    private static void AssertWithin(double? exact, Estimate? simulated)
    {
        Assert.InRange(exact.Value, simulated.Value.Low, simulated.Value.High);
        Assert.True(simulated.Value.High - simulated.Value.Low < 0.06 + 0.2 * exact.Value);
    }

    private sealed class RandomModel(int seed, Func<double, LifeDistribution> lawOfRate)
    {
        private readonly Random random = new(seed);
        private int parts;

        public Block Block(int depth) =>
            random.Next(7) switch
            {
                _ when depth == 0 => Part(),
                0 or 1 => new KOutOfN(Need: 2, [Block(depth - 1), Block(depth - 1)]),
                2 => new KOutOfN(Need: 1, [Block(depth - 1), Part()]),
                3 => new Standby([Block(depth - 1), Block(depth - 1)]),
                4 => new Copies(new KOutOfN(Need: 2, [Block(0), Block(0)]), Count: depth + 1, Standby: 0)
                {
                    Active = depth,
                },
                _ => Spares(),
            };

        private Copies Spares()
        {
            var need = random.Next(1, 3);
            return new(
                Part(),
                Count: need + 2 - random.Next(2),
                need,
                Standby: random.Next(2) * 0.4,
                Crews: random.Next(1, 3)
            )
            {
                Active = need + random.Next(2),
            };
        }

        private Component Part() =>
            new($"{parts++}", lawOfRate(0.1 + 0.2 * random.NextDouble()))
            {
                Repair = lawOfRate(0.2 + 0.3 * random.NextDouble()),
                Throughput = random.Next(1, 9),
            };
    }
}
