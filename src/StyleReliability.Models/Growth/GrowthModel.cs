namespace StyleReliability.Models.Growth;

/// <summary>A reliability growth model, fitted by maximum likelihood.</summary>
public abstract class GrowthModel
{
    /// <summary>The fewest failures that a model is fitted to.</summary>
    public const int FewestFailures = 3;

    private protected GrowthModel(string name, int parameterCount)
    {
        Name = name;
        ParameterCount = parameterCount;
    }

    /// <summary>The twelve models.</summary>
    public static IReadOnlyList<GrowthModel> All { get; } =
    [
        new JelinskiMoranda(),
        new SchickWolverton(),
        new SchickWolvertonOriginal(),
        new Musa(),
        new MusaOkumoto(),
        new DelayedS(),
        new InflectionS(),
        new WeibullGrowth(),
        new LogLogistic(),
        new PowerLaw(),
        new Geometric(),
        new LittlewoodVerrall(),
    ];

    /// <summary>The name that <see cref="Find"/> and the command line know it by.</summary>
    public string Name { get; }

    /// <summary>How many parameters are fitted.</summary>
    public int ParameterCount { get; }

    /// <summary>Whether the model needs the time of each failure, and so cannot take a grouped log.</summary>
    public virtual bool NeedsFailureTimes => false;

    /// <summary>
    /// The model of a name in any letter case, or <see langword="null"/>. <c>goel-okumoto</c> and <c>exponential</c>
    /// are <c>musa</c>.
    /// </summary>
    public static GrowthModel? Find(string name)
    {
        var wanted = name.ToLowerInvariant();
        return All.FirstOrDefault(model => model.Name == (wanted is "goel-okumoto" or "exponential" ? "musa" : wanted));
    }

    /// <summary>
    /// Fits the model. Data that cannot support it gives the status <see cref="FitStatus.Unfit"/>, never an exception.
    /// </summary>
    public Fit Fit(FailureLog log)
    {
        if (NeedsFailureTimes && log.Layout == Layout.Grouped)
            return Unfit(log, "it needs the time of each failure");
        if (log.Failures < FewestFailures)
            return Unfit(log, $"it needs at least {FewestFailures} failures");
        if (log.Rows.Length < ParameterCount)
            return Unfit(log, $"it needs at least {ParameterCount} periods");
        return new(this, log, Solve(log.Rescaled(), log.Time));
    }

    /// <summary>
    /// Fits a log whose time runs from 0 to 1. The parameters are given for a log that is <paramref name="time"/> long.
    /// </summary>
    private protected abstract Solution Solve(FailureLog log, double time);

    private Fit Unfit(FailureLog log, string reason) => new(this, log, Solution.Unfit(reason));
}
