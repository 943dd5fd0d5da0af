using System.CommandLine;
using StyleReliability.Gating;
using StyleReliability.Input;

namespace StyleReliability.Cli.Options;

/// <summary>The targets for defects.</summary>
internal sealed class DefectTargetFlags
{
    private readonly Option<double?> maxRemaining = Declare.Number(
        $"{RemainingDefectsTarget.OptionName} N",
        "Stop when at most N defects remain"
    );
    private readonly Option<double?> maxNext = Declare.Number(
        $"{NextDefectsTarget.OptionName} N",
        "Stop when at most N defects will come within the horizon"
    );
    private readonly Option<OptionValue> minMttf = Declare.Deferred(
        $"{MttfTarget.OptionName} TIME",
        "Stop when the mean time to failure is at least this"
    );
    private readonly Option<int?> maxOpen = Declare.Count(
        $"{OpenDefectsTarget.OptionName} N",
        "Stop only when at most N found defects are still open"
    );

    public Option[] All => [maxRemaining, maxNext, minMttf, maxOpen];

    public IEnumerable<Target> ReadTargets(ParseResult parsed)
    {
        if (parsed.GetValue(maxRemaining) is { } remaining)
            yield return new RemainingDefectsTarget(remaining);
        if (parsed.GetValue(maxNext) is { } next)
            yield return new NextDefectsTarget(next);
        if (parsed.GetValue(minMttf) is { } mttf)
            yield return new MttfTarget(mttf);
        if (parsed.GetValue(maxOpen) is { } open)
            yield return new OpenDefectsTarget(open);
    }
}
