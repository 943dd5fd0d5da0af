namespace StyleReliability.Metrics.Cuts;

/// <summary>Some cuts that fit together.</summary>
/// <param name="Excess">How far they are from their goal.</param>
internal sealed record CutPlan(Cut[] Cuts, double Excess, double Awkwardness)
{
    public bool ReachesGoal => Excess == 0;
}

/// <summary>
/// A beam search for the fewest cuts that reach a goal, and among those the least awkward. A further cut is made only
/// where it spares much awkwardness. Each round adds one cut to the most promising plans of the last.
/// </summary>
/// <param name="width">How many plans go on in each of two beams.</param>
internal sealed class CutSearch(CutGoal goal, int width, int maxCuts)
{
    // What a unit of awkwardness costs in excess. One beam hurries to the goal, and the other keeps to natural cuts.
    private static readonly double[] WeightsOfAwkwardness = [0.2, 2];

    // A further cut must spare more awkwardness than this.
    private const double CostOfCut = 6;

    /// <summary>How many plans it has weighed, over all its searches.</summary>
    public long Work { get; private set; }

    /// <summary>Where no plan reaches the goal, the one that came closest. That may have no cut.</summary>
    public CutPlan Find(IReadOnlyList<Cut> candidates)
    {
        var closest = new CutPlan([], goal.ExcessOf([]), 0);
        List<CutPlan> plans = closest.ReachesGoal ? [] : [closest];
        for (var cuts = 1; cuts <= maxCuts && plans.Count > 0; cuts++)
        {
            var toBeat = closest.ReachesGoal
                ? closest.Awkwardness - CostOfCut * (cuts - closest.Cuts.Length)
                : double.MaxValue;
            if (toBeat <= 0)
                break;

            var round = new Round(width, toBeat);
            plans.ForEach(plan => Extend(plan, candidates, round));
            plans = round.Survivors();
            closest = round.Complete ?? (closest.ReachesGoal ? closest : plans.FirstOrDefault() ?? closest);
        }

        return closest;
    }

    private static bool FitsAll(Cut cut, Cut[] others)
    {
        foreach (var other in others)
        {
            if (!cut.Fits(other))
                return false;
        }

        return true;
    }

    private void Extend(CutPlan plan, IReadOnlyList<Cut> candidates, Round round)
    {
        Work += candidates.Count;
        var cuts = new Cut[plan.Cuts.Length + 1];
        plan.Cuts.CopyTo(cuts, 0);
        foreach (var cut in candidates)
        {
            var awkwardness = plan.Awkwardness + cut.Awkwardness;
            if (awkwardness >= round.ToBeat || !FitsAll(cut, plan.Cuts))
                continue;

            cuts[cuts.Length - 1] = cut;
            var excess = goal.ExcessOf(cuts);
            if (excess < plan.Excess)
                round.Offer(cuts, excess, awkwardness);
        }
    }

    /// <summary>The best plans with one number of cuts.</summary>
    private sealed class Round(int width, double toBeat)
    {
        private readonly List<CutPlan>[] beams =
        [
            [],
            [],
        ];

        /// <summary>The least awkward one that reaches the goal.</summary>
        public CutPlan? Complete { get; private set; }

        /// <summary>No plan that is so awkward is of any use.</summary>
        public double ToBeat => Complete?.Awkwardness ?? toBeat;

        /// <summary>The closest to the goal first.</summary>
        public List<CutPlan> Survivors() => [.. beams[0].Union(beams[1])];

        /// <param name="cuts">They are copied if they are kept.</param>
        public void Offer(Cut[] cuts, double excess, double awkwardness)
        {
            if (excess == 0)
            {
                Complete = new([.. cuts], excess, awkwardness);
                return;
            }

            CutPlan? plan = null;
            for (var i = 0; i < beams.Length; i++)
            {
                var place = PlaceIn(beams[i], WeightsOfAwkwardness[i], excess, awkwardness);
                if (place < 0)
                    continue;

                beams[i].Insert(place, plan ??= new([.. cuts], excess, awkwardness));
                if (beams[i].Count > width)
                    beams[i].RemoveAt(width);
            }
        }

        // None for a plan that is too poor, or that is as good as one there, as the same cuts in another order are.
        private int PlaceIn(List<CutPlan> beam, double weight, double excess, double awkwardness)
        {
            const double sameCost = 1e-9;
            var cost = excess + weight * awkwardness;
            var place = beam.Count;
            for (; place > 0; place--)
            {
                var margin = beam[place - 1].Excess + weight * beam[place - 1].Awkwardness - cost;
                if (Math.Abs(margin) < sameCost)
                    return -1;
                if (margin < 0)
                    break;
            }

            return place < width ? place : -1;
        }
    }
}
