using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Models;
using StyleReliability.Models.Systems;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Systems;

/// <summary>A system model as its file gives it.</summary>
/// <param name="Unit">The unit of time, if the file or a forecast in it names one.</param>
internal sealed record ModelFile(string Path, IReadOnlyList<double> Times, string? Unit, Block System)
{
    public const long MaxBytes = 4 * InputFile.Megabyte;

    private const int MaxTimes = 1000;

    /// <summary>
    /// The system with each forecast at the low and at the high end of its failure rate, if it has any.
    /// </summary>
    public (Block Best, Block Worst, double Confidence)? Range { get; private init; }

    /// <summary>Whether nothing ages or fails while the system is down.</summary>
    public bool PausesWhenDown { get; private init; }

    /// <summary>The planned downtime for each failure.</summary>
    public double? Maintenance { get; private init; }

    public string Name => global::System.IO.Path.GetFileName(Path);

    public static ModelFile Read(string path, Terminal terminal)
    {
        var name = InputFile.NameOf(path);
        var root = YamlNode
            .Parse(InputFile.ReadText(path, MaxBytes, terminal), name)
            .WithKeys("times", "unit", "components", "system", "crewCost", "pauseWhenDown", "maintenance", "$schema");
        var components = new ComponentReader(root, global::System.IO.Path.GetDirectoryName(path) ?? "");
        var times = root.Find("times")?.OneOrMore ?? [];
        if (times.Count > MaxTimes)
            throw times[MaxTimes].Error($"there are over {MaxTimes} times, which is the limit; give fewer");
        Block Build(Func<Estimate, double> rate) => new BlockReader(components.Read(rate)).Read(root.Get("system"));
        var system = Build(rate => rate.Value);
        return new(name, times.ConvertAll(time => time.Number()), UnitOf(root, components.Forecasts), system)
        {
            PausesWhenDown = root.Find("pauseWhenDown")?.Boolean() ?? false,
            Maintenance = MaintenanceOf(root, system),
            Range =
                components.Forecasts.Count == 0
                    ? null
                    : (
                        Build(rate => rate.Low),
                        Build(rate => rate.High),
                        components.Forecasts.Min(saved => saved.Confidence)
                    ),
        };
    }

    private static double? MaintenanceOf(YamlNode root, Block system)
    {
        if (root.Find("maintenance") is not { } node)
            return null;
        return node.Check(() => new Structure(system).HasRepair)
            ? node.Number()
            : throw node.Error(
                "'maintenance' needs a system that is repaired; give a component a 'repair', or remove it"
            );
    }

    private static string? UnitOf(YamlNode root, List<SavedForecast> forecasts)
    {
        var unit = root.Find("unit") is { } given ? DefectLog.UnitNamed(given.Text) : forecasts.FirstOrDefault()?.Unit;
        if (forecasts.Find(saved => saved.Unit != unit) is not { } other)
            return unit;
        throw other.Node.Error(
            other.Unit is null
                ? $"the model is in {unit}, but this forecast names no unit; save it again with --unit"
                : $"this forecast is in {other.Unit}, but the model is in {unit ?? "another forecast's own unit"}; "
                    + "give every time and rate in one unit"
        );
    }
}
