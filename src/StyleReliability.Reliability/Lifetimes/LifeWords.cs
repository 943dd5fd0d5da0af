using StyleReliability.Input.Tables;

namespace StyleReliability.Reliability.Lifetimes;

/// <summary>What became of a unit by its row's time.</summary>
internal enum LifeState
{
    Failed,

    /// <summary>Right-censored.</summary>
    Running,

    /// <summary>Left-censored.</summary>
    FailedBefore,

    /// <summary>Interval-censored.</summary>
    FailedWithin,
}

/// <summary>The words in which life data says what became of a unit.</summary>
internal static class LifeWords
{
    private static readonly (LifeState State, NameSet Words)[] States =
    [
        (
            LifeState.Failed,
            NameSet.Parse(
                """
                f failed failure fail dead died death deceased event broken exact uncensored notCensored
                ausfall ausgefallen défaillance défaillant fallo falla falha falhou отказ 失效 故障
                """
            )
        ),
        (
            LifeState.Running,
            NameSet.Parse(
                """
                s c censored censor cens right rightCensored suspended suspension susp running stillRunning alive living
                survived survivor working operating inService runout unfailed notFailed noFailure noEvent
                zensiert durchläufer censuré suspendu censurado censura suspenso цензурировано работает 删失
                """
            )
        ),
        (LifeState.FailedBefore, NameSet.Parse("left leftCensored")),
        (LifeState.FailedWithin, NameSet.Parse("interval intervalCensored")),
    ];

    public static NameSet All => NameSet.Union(States.Select(state => state.Words));

    /// <summary><see langword="null"/> for any other text.</summary>
    public static LifeState? Read(string text)
    {
        foreach (var (state, words) in States)
        {
            if (words.Has(text))
                return state;
        }

        return null;
    }
}
