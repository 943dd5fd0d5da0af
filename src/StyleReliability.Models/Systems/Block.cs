using StyleReliability.Models.Lifetimes;

namespace StyleReliability.Models.Systems;

/// <summary>A part of a block diagram.</summary>
internal abstract record Block;

/// <summary>
/// A part with a life law, or with a reliability that is the same at all times. One name is one part, wherever it is
/// used.
/// </summary>
internal sealed record Component(string Name, LifeDistribution? Life, double Reliability = 1) : Block
{
    /// <summary>The law of the time that a repair takes, after which the part is as new.</summary>
    public LifeDistribution? Repair { get; init; }

    /// <summary>The work that it does in a unit of time while it runs.</summary>
    public double Throughput { get; init; }

    /// <summary>A repair rate of 0 is none.</summary>
    public bool IsRepaired => Life is not null && Repair is { Rate: not 0 };

    public double? Cost { get; init; }

    public double? CrewCost { get; init; }

    public Survival At(double time) => Life?.At(time) ?? new(Reliability, (double)(1 - (decimal)Reliability));
}

/// <summary>Works while enough of its blocks do: all of them in a series, and one in parallel.</summary>
internal sealed record KOutOfN(int Need, IReadOnlyList<Block> Blocks) : Block;

internal sealed record Link(string From, string To, Block Block);

/// <summary>Works while a path of working two-way links joins its ends.</summary>
internal sealed record Network(string From, string To, IReadOnlyList<Link> Links) : Block;

/// <summary>
/// Independent copies of a block. A waiting spare fails at the share <paramref name="Standby"/> of the working rate.
/// </summary>
internal sealed record Copies(Block Block, int Count, int Need = 1, double Standby = 1, int? Crews = null) : Block
{
    /// <summary>How many copies run while the rest wait. By default, as many as are needed.</summary>
    public int Active { get; init; } = Need;

    /// <summary>Whether no copy depends on another: none waits as a spare, and none for a crew.</summary>
    public bool AreIndependent => Standby == 1 && !(Crews < Count);
}

/// <summary>Unlike blocks, of which one runs at a time. When it fails, the first that works starts from cold.</summary>
internal sealed record Standby(IReadOnlyList<Block> Blocks) : Block;

/// <summary>A step between two named states or modules, with its rate or its probability.</summary>
internal sealed record Step(string From, string To, double Weight);

internal sealed record Markov(string Start, IReadOnlyList<string> Up, IReadOnlyList<Step> Transitions) : Block;

/// <summary>A call graph whose every visit to a component succeeds or fails on its own (Cheung, 1980).</summary>
internal sealed record Modules(string Start, string End, IReadOnlyList<Step> Calls, IReadOnlyList<Component> Components)
    : Block;
