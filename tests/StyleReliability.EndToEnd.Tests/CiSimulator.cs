using System.Text.RegularExpressions;
using YamlDotNet.Serialization;
using Map = System.Collections.Generic.Dictionary<object, object>;

namespace StyleReliability.EndToEnd.Tests;

/// <summary>Runs the scripts and cache steps of a pipeline as its service documents them. Only caches outlive a run.</summary>
internal sealed class CiSimulator(Scratch checkout) : IDisposable
{
    private readonly Scratch storage = new();
    private readonly List<(string Key, string Folder)> caches = [];
    private readonly List<Action> afterJob = [];
    private Ran log;

    /// <summary>The values of GitHub's expressions and Azure's macros.</summary>
    public Dictionary<string, string> Context { get; } = [];

    public void Dispose() => storage.Dispose();

    public Ran Run(string file)
    {
        Skip.If(OperatingSystem.IsWindows(), "The pipelines run on Linux.");
        StartJob();
        var pipeline = new Deserializer().Deserialize<Map>(File.ReadAllText(file));
        var job = (Map)(pipeline.GetValueOrDefault("jobs") ?? pipeline);
        job = (Map)(job.GetValueOrDefault("stylerel") ?? job.GetValueOrDefault("runs") ?? job);
        if (job.ContainsKey("script"))
            RunGitLabJob(job);
        else
            ListOf<Map>(job["steps"]).ForEach(RunStep);
        afterJob.ForEach(action => action());
        return log;
    }

    private static List<T> ListOf<T>(object list) => [.. ((List<object>)list).Cast<T>()];

    private void StartJob()
    {
        log = new(0, "", "");
        afterJob.Clear();
        foreach (var name in Context.Keys.Where(name => name.StartsWith("steps.", StringComparison.Ordinal)).ToList())
            Context.Remove(name);

        var temp = storage["temp"];
        storage.Run("rm", "-rf", temp).Succeeded();
        Directory.CreateDirectory(temp);
        Context["runner.temp"] = Context["Agent.TempDirectory"] = temp;
        foreach (var name in new[] { "RUNNER_TEMP", "AGENT_TEMPDIRECTORY", "TMPDIR" })
            checkout.Variables[name] = temp;
        checkout.Variables["GITHUB_STEP_SUMMARY"] = storage["summary.md"];
    }

    private void RunGitLabJob(Map job)
    {
        var cache = (Map)job["cache"];
        var path = ListOf<string>(cache["paths"]).Single();
        Restore((string)cache["key"], path);
        Shell(string.Join('\n', ListOf<string>(job["script"])));
        if (log.ExitCode == 0 || cache.GetValueOrDefault("when") is "always")
            Save((string)cache["key"], path);
        checkout.Run("rm", "-rf", path).Succeeded();
    }

    private void RunStep(Map step)
    {
        if (log.ExitCode != 0 || (step.TryGetValue("if", out var condition) && Expand(condition) == ""))
            return;

        var outputs = $"steps.{step.GetValueOrDefault("id")}.outputs.";
        string Input(string name) => Expand(((Map)(step.GetValueOrDefault("with") ?? step["inputs"]))[name]);
        switch (((string)(step.GetValueOrDefault("uses") ?? step.GetValueOrDefault("task")))?.Split('@')[0])
        {
            case "actions/cache/restore":
                Context[outputs + "cache-primary-key"] = Input("key");
                Context[outputs + "cache-matched-key"] = Restore(Input("key"), Input("path"));
                break;
            case "actions/cache/save":
                Save(Input("key"), Input("path"));
                break;
            case "Cache":
                Restore(Input("key"), Input("path"));
                afterJob.Add(() => SaveAfterSuccess(Input("key"), Input("path")));
                break;
            case null:
                RunScript(step, outputs);
                break;
        }
    }

    private void RunScript(Map step, string outputs)
    {
        foreach (var (name, value) in (Map)step.GetValueOrDefault("env") ?? [])
            checkout.Variables[(string)name] = Expand(value);
        var outputFile = checkout.Variables["GITHUB_OUTPUT"] = storage.Write("output", "");

        Shell((string)(step.GetValueOrDefault("run") ?? step["bash"]));

        foreach (var pair in File.ReadAllLines(outputFile).Select(line => line.Split('=', 2)))
            Context[outputs + pair[0]] = pair[1];
        foreach (Match set in Regex.Matches(log.Output, @"##vso\[task\.setvariable variable=(\w+)\](.*)"))
            Context[set.Groups[1].Value] = set.Groups[2].Value;
    }

    private void Shell(string script)
    {
        var ran = checkout.Run("bash", "-ec", script);
        log = new(ran.ExitCode, log.Output + ran.Output, log.Error + ran.Error);
    }

    // Of GitHub's expressions, it knows names, "!" and "||". What is false is empty.
    private string Expand(object text) =>
        Regex.Replace((string)text, @"\$\{\{ (?<value>.*?) \}\}|\$\((?<value>[\w.]+)\)", match =>
            match.Groups["value"].Value.Split(" || ").Select(ValueOf).FirstOrDefault(value => value != "", "")
        );

    private string ValueOf(string term) =>
        term switch
        {
            _ when term.Contains('(') => "",
            ['!', .. var name] => ValueOf(name) == "" ? "true" : "",
            _ => Context.GetValueOrDefault(term, ""),
        };

    // The newest cache whose key starts with this one.
    private string Restore(string key, string path)
    {
        var (found, folder) = caches.FindLast(cache => cache.Key.StartsWith(key, StringComparison.Ordinal));
        if (found is not null)
            checkout.Run("cp", "-pRP", folder, path).Succeeded();
        return found ?? "";
    }

    private void SaveAfterSuccess(string key, string path)
    {
        if (log.ExitCode == 0)
            Save(key, path);
    }

    private void Save(string key, string path)
    {
        var folder = storage[$"cache{caches.Count}"];
        checkout.Run("cp", "-pRP", path, folder).Succeeded();
        caches.Add((key, folder));
    }
}
