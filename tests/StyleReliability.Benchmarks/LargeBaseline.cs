using System.Text.Json.Nodes;

namespace StyleReliability.Benchmarks;

/// <summary>
/// A gate in a temporary folder beside a project. Its baseline accepts the project's findings, and is filled up with
/// copies of them in made-up files.
/// </summary>
internal sealed class LargeBaseline : IDisposable
{
    public const int Entries = 20_000;

    private readonly string folder;

    public LargeBaseline(string project)
    {
        var code = Path.GetDirectoryName(project);
        folder = Directory.CreateDirectory(Path.Combine(code, $"gate-{Guid.NewGuid():N}")).FullName;
        var baseline = Path.Combine(folder, "baseline.json");
        using var work = new Scratch();
        var tool = Repository.At("src/StyleReliability.Cli/bin/Release/net10.0/stylerel.dll");
        work.Run("dotnet", tool, "scan", code, "--no-settings", "--write-baseline", baseline).Succeeded();

        var stored = JsonNode.Parse(File.ReadAllText(baseline));
        var findings = stored["findings"].AsArray();
        var own = findings.Count;
        for (var i = own; i < Entries; i++)
        {
            var copy = findings[i % own].DeepClone();
            copy["file"] = $"MadeUp{i / own}/{copy["file"]}";
            findings.Add(copy);
        }

        File.WriteAllText(baseline, stored.ToJsonString());
        File.WriteAllText(Settings, """{ "paths": [".."], "baseline": "baseline.json" }""");
    }

    public string Settings => Path.Combine(folder, "stylerel.json");

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
