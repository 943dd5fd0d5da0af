using System.Security;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Setup;

/// <summary>
/// Adds the analyzer package to all projects through the files that MSBuild imports by itself. A new file is preferred;
/// where both kinds exist, lines are added to one and every byte of it stays.
/// </summary>
internal sealed class AnalyzerReference(string root, string? feed)
{
    public const string Package = "StyleReliability.Analyzers";

    private const string Targets = "Directory.Build.targets";
    private const string Props = "Directory.Build.props";
    private const string End = "</Project>";

    public List<PlannedFile> PlanFor(IEnumerable<string> projects) =>
        [.. projects.Select(HomeFor).Distinct().Order(StringComparer.Ordinal).Select(Plan)];

    private static string? Nearest(string project, string name) =>
        Paths
            .SelfAndAncestors(Path.GetDirectoryName(project)!)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);

    private static bool HasIt(string? file) =>
        file is not null
        && InputFile.ReadText(file, Source.MaxBytes).Contains(Package, StringComparison.OrdinalIgnoreCase);

    private string HomeFor(string project)
    {
        var targets = Nearest(project, Targets);
        var props = Nearest(project, Props);
        if (Array.Find([project, targets, props], HasIt) is { } done)
            return done;

        if (targets is null || props is null)
            return Path.Combine(root, targets is null ? Targets : Props);

        return Array.Find([targets, props], file => Paths.IsUnder(file, root)) ?? project;
    }

    private PlannedFile Plan(string file)
    {
        var block = Block(Path.GetDirectoryName(file)!);
        if (!File.Exists(file))
            return PlannedFile.New(file, $"<Project>\n{block}{End}\n");

        if (HasIt(file))
            return PlannedFile.Kept(file);

        var bytes = File.ReadAllBytes(file);
        var encoding = InputFile.EncodingOf(new MemoryStream(bytes), file);
        var at = bytes.AsSpan().LastIndexOf(encoding.GetBytes(End));
        if (at < 0)
            throw new InputException($"it has no closing {End} to add the analyzer before; add one", file);

        var newLine = bytes.AsSpan().IndexOf(encoding.GetBytes("\r\n")) >= 0 ? "\r\n" : "\n";
        return new(
            file,
            FileAction.Extend,
            block,
            [.. bytes[..at], .. encoding.GetBytes(block.ReplaceLineEndings(newLine)), .. bytes[at..]]
        );
    }

    private string Block(string folder)
    {
        var warnings = RuleCatalog.Modern.Where(rule => rule.Severity == Severity.Warning).Select(rule => rule.Id);
        var source = feed is null
            ? ""
            : "    "
                + $"<RestoreAdditionalProjectSources>$(RestoreAdditionalProjectSources);{FeedFrom(folder, feed)}</RestoreAdditionalProjectSources>\n";
        return PlannedFile
            .Template("analyzers.xml")
            .Replace(
                "VERSION",
                typeof(AnalyzerReference).Assembly.GetName().Version!.ToString(fieldCount: 3),
                StringComparison.Ordinal
            )
            .Replace("WARNINGS", string.Join(';', warnings), StringComparison.Ordinal)
            .Replace("FEED\n", source, StringComparison.Ordinal);
    }

    private string FeedFrom(string folder, string place)
    {
        static string Inert(string text) =>
            SecurityElement.Escape(
                string.Concat(
                    text.Select(letter =>
                        "%$@;'".Contains(letter, StringComparison.Ordinal) ? $"%{(int)letter:X2}" : letter.ToString()
                    )
                )
            );
        if (!Directory.Exists(place))
            return place.Contains("://", StringComparison.Ordinal)
                ? Inert(place)
                : throw new InputException("there is no such feed; name a folder or a URL", place);

        var full = Paths.Full(place);
        return Paths.IsUnder(full, root)
            ? "$(MSBuildThisFileDirectory)" + Inert(Paths.Relative(folder, full))
            : Inert(full);
    }
}
