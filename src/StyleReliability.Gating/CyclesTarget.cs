using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Gating;

/// <summary>The most cycles among namespaces.</summary>
internal sealed record CyclesTarget(int MaxCycles) : Target(OptionName, "Cycles")
{
    public const string OptionName = "--max-cycles";

    public override Outcome Judge(Evidence evidence)
    {
        var cycles = evidence.Scan!.CrossFile.NewCycles;
        return new(this, MaxCycles, cycles, IsMet: cycles <= MaxCycles)
        {
            LimitText = $"at most {MaxCycles}",
            Shortfall = $"{CountOf(cycles, "cycle")} among namespaces, over the limit of {MaxCycles}",
        };
    }
}
