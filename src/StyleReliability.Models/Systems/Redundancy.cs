using StyleReliability.Models.Lifetimes;
using static StyleReliability.Models.ModelInputException;

namespace StyleReliability.Models.Systems;

/// <summary>
/// How many copies of a component, and how many crews, with what that costs and the −ln of its chance of working.
/// </summary>
internal sealed record ComponentChoice(string Name, int Copies, int? Crews, double Cost, double Loss);

/// <summary>A choice for each component, and the reliability or availability that they give.</summary>
internal sealed record Allocation(IReadOnlyList<ComponentChoice> Choices, double Cost, double Achieved)
{
    /// <summary>
    /// The plans up to this one's cost that no other beats in both cost and what it achieves, cheapest first. It is empty
    /// where they are too many to find.
    /// </summary>
    public IReadOnlyList<Allocation> Front { get; init; } = [];
}

/// <summary>
/// The best numbers of hot copies in a series, by dynamic programming over undominated plans (Kettelle, 1962), which is
/// exact.
/// </summary>
internal static class Redundancy
{
    private const int MaxCopies = 1000;
    private const int MaxCrewedCopies = 40;
    private const int MaxPlans = 3_000_000;
    private const int MaxPlansOfFront = 1000;
    private const int CostDigits = 9;
    private const double Slack = 1 + 1e-12;

    // A copy that would remove less than this is not worth any price.
    private const double MinLoss = 1e-18;

    public static Allocation CheapestReliable(Block system, double time, double target) =>
        Cheapest([.. Series(system).Select(part => HotCopies(part, time))], target);

    public static Allocation CheapestAvailable(Block system, double target) =>
        Cheapest([.. Series(system).Select(CrewedCopies)], target);

    public static Allocation MostReliable(Block system, double time, double budget)
    {
        var options = Series(system).ConvertAll(part => HotCopies(part, time));
        var min = Math.Round(options.Sum(choices => choices[0].Cost), CostDigits);
        Require(budget >= min, $"one of each component costs {min}, which is over the budget of {budget}");
        var plans = Undominated(options, budget, double.PositiveInfinity, MaxPlans) ?? throw TooManyPlans();
        return plans[^1].Allocation() with { Front = Thinned(plans) };
    }

    /// <summary>The series with a plan's copies in place of its components.</summary>
    public static Block Apply(Block system, Allocation? plan) =>
        plan is null
            ? system
            : new KOutOfN(
                plan.Choices.Count,
                [
                    .. Series(system)
                        .Zip(plan.Choices, (part, choice) => new Copies(part, choice.Copies, Crews: choice.Crews)),
                ]
            );

    private static Allocation Cheapest(List<List<ComponentChoice>> options, double target)
    {
        Require(target is > 0 and < 1, $"the target is {target}, but must lie between 0 and 1");
        var allowed = -Math.Log(target) * Slack;
        var floor = options.Sum(choices => choices.Min(choice => choice.Loss));
        Require(
            floor <= allowed,
            $"no number of copies reaches {target}; the most that they give is {Math.Exp(-floor):0.#########}"
        );

        // Sharing the allowed loss evenly gives a plan that works, so the best one costs no more.
        var ceiling = options.Sum(choices =>
        {
            var share = choices.Min(choice => choice.Loss) + (allowed - floor) / options.Count;
            return choices.Where(choice => choice.Loss <= share).Min(choice => choice.Cost);
        });
        var best = (Undominated(options, ceiling, allowed, MaxPlans) ?? throw TooManyPlans())[0].Allocation();
        return best with
        {
            Front = Thinned(Undominated(options, best.Cost, double.PositiveInfinity, MaxPlans / options.Count) ?? []),
        };
    }

    private static ModelInputException TooManyPlans() =>
        new(
            FormattableString.Invariant(
                $"the search passed its limit of {MaxPlans:N0} plans; round the costs, or optimise fewer components"
            )
        );

    // Evenly spread, and with both ends.
    private static List<Allocation> Thinned(List<Plan> plans)
    {
        var count = Math.Min(plans.Count, MaxPlansOfFront);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => plans[(int)(i * (plans.Count - 1L) / Math.Max(1, count - 1))].Allocation()),
        ];
    }

    // Cheapest first, and each more reliable than the one before. Null where a step has too many plans.
    private static List<Plan>? Undominated(
        List<List<ComponentChoice>> options,
        double budget,
        double allowed,
        int maxPlans
    )
    {
        List<Plan> plans = [new(0, 0, null, null)];
        var reserved = options.Sum(choices => choices[0].Cost);
        foreach (var choices in options)
        {
            reserved -= choices[0].Cost;
            var affordable = (budget - reserved) * Slack + Math.Pow(10, -CostDigits);
            var next = plans
                .SelectMany(plan =>
                    choices.TakeWhile(choice => plan.Cost + choice.Cost <= affordable).Select(plan.With)
                )
                .Where(plan => plan.Loss <= allowed)
                .Take(maxPlans)
                .ToList();
            if (next.Count == maxPlans)
                return null;
            plans = [];
            foreach (var plan in next.OrderBy(plan => plan.Cost).ThenBy(plan => plan.Loss))
            {
                if (plans.Count == 0 || plan.Loss < plans[^1].Loss)
                    plans.Add(plan);
            }
        }

        return plans;
    }

    private static List<Component> Series(Block system)
    {
        var parts = Blocks
            .InSeries(system)
            .Select(block =>
                block as Component
                ?? throw new ModelInputException(
                    "only a series of components can be optimised; write one of each, and the copies are chosen"
                )
            )
            .DistinctBy(part => part.Name)
            .ToList();
        foreach (var part in parts)
            Require(part.Cost > 0, $"'{part.Name}' needs a cost above 0 to be optimised");
        return parts;
    }

    private static List<ComponentChoice> HotCopies(Component part, double time)
    {
        var fails = part.At(time).Fails;
        return
        [
            .. Enumerable
                .Range(1, MaxCopies)
                .TakeWhile(count => Math.Pow(fails, count - 1) > MinLoss)
                .Select(count => new ComponentChoice(
                    part.Name,
                    count,
                    null,
                    count * part.Cost!.Value,
                    -Numerics.Precise.Log1P(-Math.Pow(fails, count))
                )),
        ];
    }

    private static List<ComponentChoice> CrewedCopies(Component part)
    {
        if (part is not { Life.Rate: not null, Repair.Rate: > 0, CrewCost: { } crewCost })
        {
            throw new ModelInputException(
                $"'{part.Name}' needs a life and a repair that are plain rates, and a crewCost, to be optimised for availability"
            );
        }

        Survival Steady(int count, int crews) =>
            StateSpace
                .ForCopies(part, new(part, count, Crews: crews), withRepair: true)!
                .ToChain()
                .At(double.PositiveInfinity)
                .Chance;
        return
        [
            .. from count in Enumerable
                .Range(1, MaxCrewedCopies)
                .TakeWhile(count => count == 1 || Steady(count - 1, 1).Fails > MinLoss)
            from crews in Enumerable.Range(1, count)
            let cost = count * part.Cost!.Value + crews * crewCost
            orderby cost
            select new ComponentChoice(part.Name, count, crews, cost, Steady(count, crews).Hazard),
        ];
    }

    private sealed record Plan(double Cost, double Loss, Plan? Earlier, ComponentChoice? Last)
    {
        public Plan With(ComponentChoice choice) =>
            new(Math.Round(Cost + choice.Cost, CostDigits), Loss + choice.Loss, this, choice);

        public Allocation Allocation()
        {
            var choices = new Stack<ComponentChoice>();
            for (var plan = this; plan.Last is not null; plan = plan.Earlier!)
                choices.Push(plan.Last);
            return new([.. choices], Cost, Math.Exp(-Loss));
        }
    }
}
