using StyleReliability.Input.Tables;
using StyleReliability.Models.Lifetimes;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>So many units with the same life.</summary>
internal readonly record struct LifeGroup(Life Life, double Count)
{
    private const int Digits = 6;

    /// <summary>Such as "3 units failed between 100 and 200".</summary>
    public string Description
    {
        get
        {
            var time = Significant(Life.Time, Digits);
            var end = Life switch
            {
                { Censored: true } => $"still running at {time}",
                { LastSeenRunning: 0 } => $"failed by {time}",
                { LastSeenRunning: { } lower } => $"failed between {Significant(lower, Digits)} and {time}",
                _ => $"failed at {time}",
            };
            var entry = Life.Entry > 0 ? $", watched from {Significant(Life.Entry, Digits)}" : "";
            return $"{CountOf(Count, "unit")} {end}{entry}";
        }
    }
}

/// <summary>The numbers of one row of life data.</summary>
/// <param name="Time"><see langword="null"/> where the cell is empty, or says that the interval has no end.</param>
/// <param name="State"><see langword="null"/> where no column marks it.</param>
internal sealed record LifeRow(Row Row, double? Time, LifeState? State)
{
    public double? Lower { get; init; }

    public double Entry { get; init; }

    public double Count { get; init; }

    /// <summary>How many units still ran at the row's time, beside its failures.</summary>
    public double Running { get; init; }

    public double? RunningTime { get; init; }

    public bool IsRunning => State == LifeState.Running || (State is null && Time is null);

    /// <summary>An interval that has no end stands for its start.</summary>
    public double? End => Time ?? Lower;

    /// <summary>Why the row gives no life, if it gives none.</summary>
    public string? Problem =>
        this switch
        {
            { End: null, RunningTime: null } => "the time is missing",
            _ when Lower > Time => $"the interval from {Lower} to {Time} ends before it starts",
            _ when Entry > 0 && Entry >= End && !(IsRunning && Entry == End) =>
                $"the entry at {Entry} is not before the time",
            { End: 0, IsRunning: false, Count: > 0 } => "a time to failure is 0, which no life law can fit",
            { State: LifeState.FailedWithin, Lower: null } =>
                "the failure is in an interval, and no column gives its start",
            { Running: < 0 } => "more units fail or go on than there were",
            _ => null,
        };

    /// <summary>Units that were never watched for any time tell nothing, and are not among them.</summary>
    public IEnumerable<LifeGroup> Groups =>
        AllGroups()
            .Where(group => group.Count > 0 && group.Life.Time > Entry)
            .Select(group => group with { Life = group.Life with { Entry = Entry } });

    private IEnumerable<LifeGroup> AllGroups()
    {
        if (RunningTime is { } runningTime)
            yield return new(new(runningTime, Censored: true), Count);
        if (End is not { } end)
            yield break;
        var lower = State == LifeState.FailedBefore ? 0 : Lower ?? end;
        yield return new(IsRunning ? new(end, Censored: true) : Life.FailedBetween(lower, end), Count);
        yield return new(new(end, Censored: true), Running);
    }
}
