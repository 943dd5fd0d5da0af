using StyleReliability.Input;
using StyleReliability.Models;
using StyleReliability.Models.Systems;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Systems;

/// <summary>What was asked about one or more systems.</summary>
internal sealed record SystemRequest(IReadOnlyList<string> Paths, double Confidence)
{
    public const double DefaultLevel = 0.9;

    /// <summary>None for those in the model files.</summary>
    public IReadOnlyList<double> Times { get; init; } = [];

    /// <summary>The reliability whose time is wanted.</summary>
    public double Level { get; init; } = DefaultLevel;

    public double? TaskRate { get; init; }

    public int? Runs { get; init; }

    public int Seed { get; init; }

    public bool Optimize { get; init; }

    public double? MinReliability { get; init; }

    public double? MinAvailability { get; init; }

    public double? Budget { get; init; }

    /// <summary>The last time, at which parts are ranked and plans are chosen.</summary>
    public double? Mission => Times.Count > 0 ? Times.Max() : null;
}

/// <summary>Model files in; their results at the same times out.</summary>
internal static class SystemRun
{
    public static SystemResults Run(SystemRequest request, Terminal terminal)
    {
        if (request.Paths.Count == 0)
            throw InputException.Missing("the model file");
        var goals = new[] { request.MinReliability, request.MinAvailability, request.Budget }.Count(goal =>
            goal is not null
        );
        if (goals != (request.Optimize ? 1 : 0))
        {
            throw new InputException(
                "--optimize goes with exactly one of --min-reliability, --min-availability and --budget"
            );
        }

        var models = request.Paths.Select(path => ModelFile.Read(path, terminal)).ToList();
        var units = models.Select(model => model.Unit).OfType<string>().Distinct().ToList();
        if (units.Count > 1)
            throw new InputException(
                $"the models are in {Join(units)}, so they cannot be compared; write them in one unit"
            );
        var timed = request with { Times = TimesOf(request, models) };
        SystemResult Solve(ModelFile model) =>
            ModelErrors.InFile(model.Path, 0, () => new SystemResult(model, timed, Optimum(model, timed)));
        return new(models.ConvertAll(Solve), timed, units.FirstOrDefault());
    }

    private static List<double> TimesOf(SystemRequest request, List<ModelFile> models)
    {
        var times = request.Times.Count > 0 ? request.Times : models.SelectMany(model => model.Times).Distinct();
        if (models.Count > 1)
            times = times.Order();
        return [.. times.Select(time => ModelInputException.NotNegative(time, "a time"))];
    }

    private static Allocation? Optimum(ModelFile model, SystemRequest request)
    {
        if (!request.Optimize)
            return null;
        if (request.MinAvailability is not null && model.PausesWhenDown)
            throw new InputException(
                "--min-availability takes the components as independent; remove 'pauseWhenDown'",
                model.Path
            );
        if (request.MinAvailability is { } availability)
            return Redundancy.CheapestAvailable(model.System, availability);
        var time = request.Mission
            ?? throw new InputException("--optimize needs the mission time; add 'times'", model.Path);
        return request.Budget is { } budget
            ? Redundancy.MostReliable(model.System, time, budget)
            : Redundancy.CheapestReliable(model.System, time, request.MinReliability!.Value);
    }
}
