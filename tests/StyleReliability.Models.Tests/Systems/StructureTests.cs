using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Systems;

namespace StyleReliability.Models.Tests.Systems;

public class StructureTests
{
    private const int Parts = 7;

    [Fact]
    public void Random_models_with_shared_parts_agree_with_plain_enumeration()
    {
        var random = new Random(11);
        for (var i = 0; i < 300; i++)
        {
            var parts = Enumerable
                .Range(0, Parts)
                .Select(n => new Component($"{n}", null, Math.Round(random.NextDouble(), 3)))
                .ToArray();
            var system = RandomBlock(random, parts, 3);
            var working = Enumerable.Range(0, 1 << Parts).Where(state => Works(system, state)).ToHashSet();
            var expected = working.Sum(state =>
                parts
                    .Select((part, n) => (state >> n & 1) == 1 ? part.Reliability : 1 - part.Reliability)
                    .Aggregate((a, b) => a * b)
            );
            var analysis = new SystemAnalysis(system);
            Assert.Equal(expected, analysis.Reliability(1).Value.Chance.Works, 1e-12);

            int Mask(int[] set) => set.Sum(unit => 1 << (int)Repository.Number(analysis.Structure.Units[unit].Name));
            var failing = Enumerable
                .Range(0, 1 << Parts)
                .Where(failed => !working.Contains((1 << Parts) - 1 - failed))
                .ToHashSet();
            Assert.Equal(Minimal(working), MinimalSets.Find(analysis.Structure, cuts: false).Select(Mask).Order());
            Assert.Equal(Minimal(failing), MinimalSets.Find(analysis.Structure, cuts: true).Select(Mask).Order());
            Assert.Equal(failing.Min(int.PopCount) - 1, analysis.Structure.FaultsTolerated);
        }
    }

    [Fact]
    public void The_optimiser_agrees_with_exhaustive_search()
    {
        var random = new Random(13);
        for (var i = 0; i < 40; i++)
        {
            var parts = Enumerable
                .Range(0, 3)
                .Select(n => new Component($"{n}", null, random.Next(60, 96) / 100.0)
                {
                    Cost = random.Next(10, 60) / 10.0,
                })
                .ToList();
            var plans = Enumerable
                .Range(0, 16 * 16 * 16)
                .Select(code => new[] { code % 16 + 1, code / 16 % 16 + 1, code / 256 + 1 })
                .Select(counts =>
                    (
                        Cost: Math.Round(parts.Zip(counts, (part, count) => part.Cost.Value * count).Sum(), 6),
                        Reliability: parts
                            .Zip(counts, (part, count) => 1 - Math.Pow(1 - part.Reliability, count))
                            .Aggregate((a, b) => a * b)
                    )
                )
                .ToList();
            var series = new KOutOfN(3, parts);
            Assert.Equal(
                plans.Where(plan => plan.Reliability >= 0.99).Min(plan => plan.Cost),
                Redundancy.CheapestReliable(series, 1, 0.99).Cost,
                6
            );
            Assert.Equal(
                plans.Where(plan => plan.Cost <= 18).Max(plan => plan.Reliability),
                Redundancy.MostReliable(series, 1, 18).Achieved,
                9
            );
        }
    }

    [Fact]
    public void Spares_and_crews_are_chosen_together()
    {
        // With ρ = 0.1, two copies are down 0.02/1.22 of the time with one crew and 0.01/1.21 with two; three with one
        // crew, 0.006/1.366.
        Allocation Best(double crewCost) =>
            Redundancy.CheapestAvailable(
                new Component("a", LifeDistribution.Exponential(0.1))
                {
                    Repair = LifeDistribution.Exponential(1),
                    Cost = 5,
                    CrewCost = crewCost,
                },
                0.99
            );
        Assert.Equal((2, 2), (Best(1).Choices[0].Copies, Best(1).Choices[0].Crews));
        Assert.Equal((3, 1), (Best(9).Choices[0].Copies, Best(9).Choices[0].Crews));
        Assert.Equal(1 - 0.006 / 1.366, Best(9).Achieved, 9);
    }

    [Theory]
    [InlineData(1, 1e-15)]
    [InlineData(0, 1e-15 / 6)]
    public void A_tiny_unreliability_keeps_its_digits(double standby, double leadingTerm)
    {
        var fails = new SystemAnalysis(
            new Copies(new Component("a", LifeDistribution.Exponential(1e-5)), 3, Standby: standby)
        )
            .Reliability(1)
            .Value.Chance.Fails;
        Assert.Equal(standby == 1 ? 1 - 1.5e-5 : 1 - 0.75e-5, fails / leadingTerm, 1e-9);
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e9)]
    [InlineData(1e12)]
    public void A_stiff_chain_matches_its_closed_form(double time)
    {
        // A repaired pair: R = (s₁e^(s₂t) − s₂e^(s₁t))/(s₁ − s₂), where s² + (3λ + μ)s + 2λ² = 0.
        const double rate = 1e-5,
            repair = 100;
        var fast = (-(3 * rate + repair) - Math.Sqrt(Math.Pow(3 * rate + repair, 2) - 8 * rate * rate)) / 2;
        var slow = 2 * rate * rate / fast;
        var chain = new SystemAnalysis(
            new Copies(
                new Component("a", LifeDistribution.Exponential(rate))
                {
                    Repair = LifeDistribution.Exponential(repair),
                },
                2
            )
        ).WithRepair;
        Assert.Equal(1, chain.At(time).Chance.Works / (fast * Math.Exp(slow * time) / (fast - slow)), 1e-7);
        Assert.Equal(1, chain.MeanTimeUp() / ((3 * rate + repair) / (2 * rate * rate)), 1e-9);
    }

    // Beside a fast pair of states that nothing reaches, 400 equal steps in a row take a gamma time.
    [Theory]
    [InlineData(360)]
    [InlineData(400)]
    [InlineData(500)]
    public void A_stiff_chain_with_a_sharp_front_matches_the_gamma_law(double time)
    {
        var chain = new MarkovChain(
            [.. Enumerable.Range(0, 403).Select(state => state < 400)],
            Enumerable.Range(0, 400).Select(i => new Transition(i, i + 1, 1)).Append(new(401, 402, 1e9))
        );
        Assert.Equal(
            1,
            chain.At(time).Chance.Works / MathNet.Numerics.SpecialFunctions.GammaUpperRegularized(400, time),
            1e-7
        );
    }

    [Theory]
    [InlineData(0.4)]
    [InlineData(3)]
    [InlineData(200)]
    public void The_integral_gives_the_mean_of_a_Weibull_life(double shape)
    {
        var expected = 50 * MathNet.Numerics.SpecialFunctions.Gamma(1 + 1 / shape);
        Assert.Equal(
            1,
            new SystemAnalysis(new Component("a", LifeDistribution.Weibull(shape, 50))).Life.Mean.Value / expected,
            1e-7
        );
    }

    [Fact]
    public void Importance_density_and_failure_frequency_of_a_pair_match_hand_calculations()
    {
        var pair = new SystemAnalysis(new KOutOfN(1, [Repaired("a", 1, 4), Repaired("b", 2, 3)]));
        Assert.Equal(1 - Math.Exp(-2), pair.Structure.Importance(pair.UnitReliabilities(1))[0], 12);
        Assert.Equal(Math.Exp(-1) + 2 * Math.Exp(-2) - 3 * Math.Exp(-3), pair.Reliability(1).Value.Flow, 12);

        // Both are down 1/5 · 2/5 of the time, and that state ends at the rate 4 + 3.
        Assert.Equal(0.08 * 7, pair.Availability(double.PositiveInfinity).Value.Flow, 12);
    }

    [Fact]
    public void Simulated_cold_spares_with_gamma_lives_add_their_shapes()
    {
        var spares = new SystemAnalysis(new Copies(new Component("a", LifeDistribution.Gamma(2, 10)), 3, Standby: 0));
        var simulated = Simulation.Run(spares, [50], 20_000, 1, 0.999);
        Assert.Null(spares.Reliability(50));
        Assert.InRange(
            MathNet.Numerics.SpecialFunctions.GammaUpperRegularized(6, 5),
            simulated.Reliability[0].Low,
            simulated.Reliability[0].High
        );
        Assert.InRange(60, simulated.Mttf.Value.Low, simulated.Mttf.Value.High);
    }

    [Fact]
    public void Simulated_repairs_agree_with_the_chain()
    {
        Block Model(LifeDistribution life) =>
            new KOutOfN(
                2,
                [
                    Repaired("b", 0.1, 1),
                    new Copies(new Component("a", life) { Repair = LifeDistribution.Exponential(0.5) }, 3, 2, 0.3, 1),
                ]
            );
        var exact = new SystemAnalysis(Model(LifeDistribution.Exponential(0.2))).Availability(8).Value.Chance.Works;
        foreach (var life in new[] { LifeDistribution.Exponential(0.2), LifeDistribution.Weibull(1, 5) })
        {
            var simulated = Simulation.Run(new(Model(life)), [8], 20_000, 1, 0.999).Availability[0];
            Assert.InRange(exact, simulated.Low, simulated.High);
        }
    }

    private static Component Repaired(string name, double rate, double repair) =>
        new(name, LifeDistribution.Exponential(rate)) { Repair = LifeDistribution.Exponential(repair) };

    private static IEnumerable<int> Minimal(HashSet<int> sets) =>
        sets.Where(set => !sets.Any(other => other != set && (other & set) == other)).Order();

    private static Block RandomBlock(Random random, Component[] parts, int depth)
    {
        if (depth == 0 || random.Next(5) == 0)
            return parts[random.Next(Parts)];
        var inner = Enumerable.Range(0, random.Next(2, 7)).Select(_ => RandomBlock(random, parts, depth - 1)).ToList();
        if (random.Next(3) > 0)
            return new KOutOfN(random.Next(1, inner.Count + 1), inner);
        return new Network(
            "0",
            "2",
            [
                .. inner.Select(
                    (block, i) =>
                        i < 2
                            ? new Link($"{i}", $"{i + 1}", block)
                            : new($"{random.Next(5)}", $"{random.Next(5)}", block)
                ),
            ]
        );
    }

    private static bool Works(Block block, int state)
    {
        if (block is Component part)
            return (state >> (int)Repository.Number(part.Name) & 1) == 1;
        if (block is KOutOfN vote)
            return vote.Blocks.Count(inner => Works(inner, state)) >= vote.Need;
        var network = (Network)block;
        var links = network.Links.Where(link => Works(link.Block, state)).ToList();
        var reached = new HashSet<string> { network.From };
        foreach (
            var link in links
                .SelectMany(_ => links)
                .Where(link => reached.Contains(link.From) || reached.Contains(link.To))
        )
        {
            reached.UnionWith([link.From, link.To]);
        }

        return reached.Contains(network.To);
    }
}
