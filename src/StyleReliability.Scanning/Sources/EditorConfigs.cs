using Microsoft.CodeAnalysis;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Metrics.Razor;
using StyleReliability.Metrics.Rules.Readability;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// Gives each file its settings, from <c>.editorconfig</c> and global files as the compiler reads them.
/// </summary>
internal sealed class EditorConfigs(ScanOptions options)
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, ConfigFile?> files = [];
    private readonly Dictionary<string, List<ConfigFile>> byFolder = [];
    private readonly Dictionary<string, AnalyzerConfigSet> sets = [];
    private readonly Dictionary<Key, Settings> settings = [];

    public Settings SettingsFor(Source source)
    {
        lock (gate)
        {
            var applying = InFolder(Path.GetDirectoryName(source.FullPath)!)
                .Union(source.Project.ConfigFiles.Select(Read).OfType<ConfigFile>())
                .ToList();
            return applying.Exists(file => file.NeedsCompiler) ? Configured(source, applying) : Plain(source, applying);
        }
    }

    private static ReportDiagnostic? SeverityIn(AnalyzerConfigOptionsResult result, string id) =>
        result.TreeOptions is not null && result.TreeOptions.TryGetValue(id, out var severity) ? severity : null;

    private Settings Plain(Source source, List<ConfigFile> applying)
    {
        var nearest = applying.FindLast(file => file.LineLength is not null || file.IsRoot);
        Dictionary<string, string> Values() =>
            nearest?.LineLength is { } length ? new() { [LongLine.EditorConfigKey] = length } : [];
        return Cached(new(source.Project, nearest, null), () => new(Values(), _ => null));
    }

    private Settings Configured(Source source, List<ConfigFile> applying)
    {
        var key = string.Join('\n', applying.Select(file => file.Path));
        if (!sets.TryGetValue(key, out var set))
        {
            // A file that does not concern us may still end the search with "root = true".
            var texts = applying.Select(file =>
                (
                    file.Path,
                    Text: file.NeedsCompiler || file.LineLength is not null ? file.Text : file.Text.Split("\n[")[0]
                )
            );
            sets[key] = set = AnalyzerConfigSet.Create(
                texts.Select(file => AnalyzerConfig.Parse(file.Text, file.Path)).ToList()
            );
        }

        var own = set.GetOptionsForSourcePath(source.FullPath);

        // The C# in a Razor file is C#, so what holds for "*.cs" holds for it, unless a section of its own says
        // otherwise.
        var asCode = RazorFile.IsRazor(source.FullPath) ? set.GetOptionsForSourcePath(source.FullPath + ".cs") : own;
        return Cached(
            new(source.Project, (own.AnalyzerOptions, asCode.AnalyzerOptions), (own.TreeOptions, asCode.TreeOptions)),
            () =>
                new(asCode.AnalyzerOptions.SetItems(own.AnalyzerOptions), id =>
                    SeverityIn(own, id) ?? SeverityIn(asCode, id) ?? SeverityIn(set.GlobalConfigOptions, id)
                )
        );
    }

    private Settings Cached(Key key, Func<SettingsSource> read)
    {
        if (settings.TryGetValue(key, out var known))
            return known;
        var source = read();
        return settings[key] = SettingsReader.Read(
            source with
            {
                SeverityOf = id =>
                    key.Project.NoWarn.Contains(id)
                        ? ReportDiagnostic.Suppress
                        : key.Project.Warnings?.Forced(id) ?? source.SeverityOf(id),
                IsWarningAnError = id => key.Project.Warnings?.Promotes(id) == true,
                Edition = options.Edition,
                FollowsCode = options.FollowsCode,
                ProjectPreset = key.Project.Preset,
                ForcedPreset = options.Preset,
                OptedIn = options.OptedIn,
            }
        );
    }

    private List<ConfigFile> InFolder(string folder)
    {
        if (byFolder.TryGetValue(folder, out var known))
            return known;
        var here = new[]
        {
            Read(Path.Combine(folder, ".editorconfig")),
            Read(Path.Combine(folder, ".globalconfig")),
        }.OfType<ConfigFile>();
        return byFolder[folder] = [.. Path.GetDirectoryName(folder) is { } above ? InFolder(above) : [], .. here];
    }

    private ConfigFile? Read(string path)
    {
        if (files.TryGetValue(path, out var known))
            return known;
        var text = new FileInfo(path) is { Exists: true, Length: > 0 }
            ? InputFile.ReadText(path, Source.MaxBytes)
            : null;
        return files[path] = text is null ? null : new(path, text);
    }

    /// <summary>Roslyn hands out the same dictionaries for files that match the same sections.</summary>
    private sealed record Key(Project Project, object? Values, object? Severities);
}
