namespace StyleReliability.Models.Systems;

/// <summary>A chain that the model writes out.</summary>
internal sealed class MarkovUnit(string name, Markov markov)
    : ChainUnit(name, StateSpace.ForMarkov(markov, withRepair: false), StateSpace.ForMarkov(markov, withRepair: true))
{
    public override int FaultsToFail => Mission!.StepsToFailure();

    public override bool IsRepaired => Service!.Recovers;

    public override double SettlingTime =>
        IsRepaired ? Service!.ExitRates.Where(rate => rate > 0).Sum(rate => 1 / rate) : 0;

    public override Process Start(ProcessSettings settings)
    {
        var states = States(settings.WithRepair)!;
        return new ChainProcess(states, settings.StartsLate ? Service!.LongRun : states.Start, settings.Random);
    }

    public override IEnumerable<double> History(Random random, bool withRepair, double until) =>
        (withRepair ? Service : Mission)!.History(random);
}
