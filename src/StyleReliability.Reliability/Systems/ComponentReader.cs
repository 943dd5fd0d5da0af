using StyleReliability.Input.Files;
using StyleReliability.Models;
using StyleReliability.Models.Lifetimes;
using StyleReliability.Models.Systems;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reliability.Systems;

/// <summary>The failure rate in a file that <c>forecast --format json</c> wrote.</summary>
internal sealed record SavedForecast(YamlNode Node, Estimate Intensity, double Confidence, string? Unit);

/// <summary>Reads the <c>components</c> of a model.</summary>
internal sealed class ComponentReader(YamlNode root, string folder)
{
    private static readonly string[] Laws =
    [
        "rate",
        "reliability",
        "forecast",
        "exponential",
        "weibull",
        "normal",
        "lognormal",
        "gamma",
        "rayleigh",
    ];

    public List<SavedForecast> Forecasts { get; } = [];

    /// <summary>The components by name, with each forecast's rate picked from its range.</summary>
    public Dictionary<string, Component> Read(Func<Estimate, double> pick) =>
        (root.Find("components")?.Entries ?? []).ToDictionary(
            entry => entry.Key.Text,
            entry => Read(entry.Key.Text, entry.Value, pick)
        );

    private static LifeDistribution Law(string name, YamlNode node)
    {
        double Value(string key) => node.Get(key).Number(key == "mu" ? double.MinValue : 0);
        LifeDistribution Two(string first, string second, Func<double, double, LifeDistribution> make) =>
            make(node.WithKeys(first, second).Get(first).Number(double.MinValue), Value(second));
        return name switch
        {
            "rate" => LifeDistribution.Exponential(node.Number()),
            "exponential" => LifeDistribution.Exponential(node.WithKeys("rate").Get("rate").Number()),
            "weibull" => Two("shape", "scale", LifeDistribution.Weibull),
            "normal" => Two("mean", node.Find("sigma") is null ? "sd" : "sigma", LifeDistribution.Gaussian),
            "lognormal" => Two("mu", "sigma", LifeDistribution.Lognormal),
            "gamma" => node.Find("rate") is null
                ? Two("shape", "scale", LifeDistribution.Gamma)
                : Two("shape", "rate", (shape, rate) => LifeDistribution.Gamma(shape, 1 / rate)),
            _ => LifeDistribution.Rayleigh(
                Value(node.WithKeys("sigma", "scale").Find("scale") is null ? "sigma" : "scale")
            ),
        };
    }

    private static LifeDistribution RepairLaw(YamlNode node)
    {
        if (node.IsText)
            return LifeDistribution.Exponential(node.Number());
        string[] laws = [.. Laws.Except(["reliability", "forecast"])];
        if (node.Entries.ToList() is not [var (kind, value)] || !laws.Contains(kind.Text))
            throw node.Error(
                $"'repair' is a rate, which is 1 over the mean time, or exactly one of {Join(laws, "or")}"
            );
        var law = value.Check(() => Law(kind.Text, value));
        return law.Rate is not null || law.Mean is > 0 and < double.MaxValue
            ? law
            : throw node.Error("the mean repair time is out of range; check the law's parameters");
    }

    private Component Read(string name, YamlNode node, Func<Estimate, double> pick)
    {
        node.WithKeys([.. Laws, "repair", "throughput", "cost", "crewCost"]);
        if (Array.FindAll(Laws, law => node.Find(law) is not null) is not [var kind])
        {
            throw node.Error($"{Quote(name)} needs exactly one of {Join(Laws, "or")}");
        }

        var value = node.Get(kind);
        if (kind == "reliability" && node.Find("repair") is { } repair)
        {
            throw repair.Error("a fixed reliability cannot be repaired; give a rate, or remove 'repair'");
        }

        var life = kind switch
        {
            "reliability" => null,
            "forecast" => LifeDistribution.Exponential(pick(Forecast(value).Intensity)),
            _ => value.Check(() => Law(kind, value)),
        };
        return new(name, life, life is null ? value.Number(0, 1) : 1)
        {
            Repair = node.Find("repair") is { } repairTime ? RepairLaw(repairTime) : null,
            Throughput = node.Find("throughput")?.Number() ?? 0,
            Cost = node.Find("cost")?.Number(),
            CrewCost = (node.Find("crewCost") ?? root.Find("crewCost"))?.Number(),
        };
    }

    private SavedForecast Forecast(YamlNode node)
    {
        if (Forecasts.Find(saved => saved.Node == node) is { } known)
            return known;
        var path = Path.Combine(folder, node.Text);
        if (!File.Exists(path))
            throw node.Error(
                $"there is no file {Quote(node.Text)}; write it with 'stylerel forecast LOG --output {path}'"
            );
        Forecasts.Add(InputFile.ReadJson(path, "the JSON that 'stylerel forecast' writes for a log", json =>
            {
                double Rate(string name) =>
                    json.GetProperty("forecast").GetProperty("intensity").GetProperty(name).GetDouble();
                var confidence = json.GetProperty("confidence").GetDouble();
                return new SavedForecast(
                    node,
                    new(Rate("estimate"), Rate("low"), Rate("high")),
                    confidence,
                    json.Find("data", "unit")?.GetString()
                );
            }));
        return Forecasts[^1];
    }
}
