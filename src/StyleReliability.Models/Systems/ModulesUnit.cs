using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>A call graph, solved as a chain that ends in success or in failure.</summary>
internal sealed class ModulesUnit(string name, Modules modules) : Unit(name)
{
    private const double SlopeStep = 1e-5;
    private const double MaxLife = 1e30;

    private Survival? forEver;

    private Survival ForEver => forEver ??= At(double.PositiveInfinity);

    public override AvailabilityState? Reliability(double time)
    {
        var changes = time > 0 && double.IsFinite(time) && modules.Components.Any(part => part.Life is not null);
        return new(
            At(time),
            changes ? (At(time * (1 + SlopeStep)).Fails - At(time * (1 - SlopeStep)).Fails) / (2 * SlopeStep * time) : 0
        );
    }

    public override StateSpace? States(bool withRepair) =>
        modules.Components.All(part => part.Life is null) ? StateSpace.Fixed(At(0)) : null;

    public override Process Start(ProcessSettings settings)
    {
        if (settings.StartsLate)
            return new SingleLife(settings.Random.NextDouble() < ForEver.Works ? double.PositiveInfinity : 0);
        return new SingleLife(
            History(settings.Random, withRepair: false, double.MaxValue).FirstOrDefault(double.PositiveInfinity)
        );
    }

    public override IEnumerable<double> History(Random random, bool withRepair, double until)
    {
        var luck = random.NextDouble();
        if (luck < ForEver.Works)
            yield break;
        yield return Numerics.Search.FirstTime(time => At(time).Works <= luck, 1, MaxLife, SlopeStep)
            ?? double.PositiveInfinity;
    }

    private Survival At(double time)
    {
        var parts = modules
            .Components.OrderBy(part => part.Name != modules.Start)
            .Index()
            .ToDictionary(part => part.Item.Name, part => (part.Index, Chance: part.Item.At(time)));
        var success = parts.Count;
        var failure = parts.Count + 1;
        var calls = modules.Calls.Select(call => new Transition(
            parts[call.From].Index,
            parts[call.To].Index,
            parts[call.From].Chance.Works * call.Weight
        ));
        var failures = parts.Values.Select(part => new Transition(part.Index, failure, part.Chance.Fails));
        var end = parts[modules.End];
        var up = new bool[failure + 1];
        up[success] = true;
        return new MarkovChain(up, [.. calls, .. failures, new(end.Index, success, end.Chance.Works)])
            .At(double.PositiveInfinity)
            .Chance;
    }
}
