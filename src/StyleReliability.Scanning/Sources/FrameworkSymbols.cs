using Evaluated = Microsoft.Build.Evaluation.Project;

namespace StyleReliability.Scanning.Sources;

/// <summary>
/// A project's preprocessor symbols, with those that the SDK adds only while it builds, such as
/// <c>NET8_0_OR_GREATER</c>.
/// </summary>
internal static class FrameworkSymbols
{
    private const string Core = ".NETCoreApp";
    private const string Standard = ".NETStandard";
    private const string Framework = ".NETFramework";

    private static readonly Version FirstPlainNet = new(5, 0);

    public static (int Family, Version Version) Recency(Evaluated project) =>
        (
            Array.IndexOf([Framework, Standard, Core], Identifier(project)),
            VersionOf(project.GetPropertyValue("TargetFrameworkVersion"))
        );

    public static IEnumerable<string> List(Evaluated project)
    {
        var declared = Project.Split(project.GetPropertyValue("DefineConstants"));
        var isOff = project
            .GetPropertyValue("DisableImplicitFrameworkDefines")
            .Equals("true", StringComparison.OrdinalIgnoreCase);
        return isOff || project.GetPropertyValue("UsingMicrosoftNETSdk").Length == 0
            ? declared
            : [.. declared, .. FrameworkDefines(project), .. PlatformDefines(project)];
    }

    private static string Identifier(Evaluated project) => project.GetPropertyValue("TargetFrameworkIdentifier");

    private static Version VersionOf(string text) =>
        Version.TryParse(text.TrimStart('v', 'V'), out var version) ? version : new();

    private static string Name(string identifier, Version version) =>
        identifier switch
        {
            Framework => "NET" + version.ToString().Replace(".", "", StringComparison.Ordinal),
            Core when version >= FirstPlainNet => Name("NET", version),
            _ => identifier.TrimStart('.').ToUpperInvariant() + version.ToString().Replace('.', '_'),
        };

    private static IEnumerable<string> FrameworkDefines(Evaluated project)
    {
        var identifier = Identifier(project);
        var version = Recency(project).Version;
        var supported = project
            .GetItems($"Supported{identifier.TrimStart('.')}TargetFramework")
            .Select(item => VersionOf(item.EvaluatedInclude.Split('=')[^1]));
        string[] plain = identifier == Core && version >= FirstPlainNet ? ["NET"] : [];
        return
        [
            .. plain,
            identifier.TrimStart('.').ToUpperInvariant(),
            Name(identifier, version),
            .. OrGreater(identifier, supported, version),
        ];
    }

    private static IEnumerable<string> PlatformDefines(Evaluated project)
    {
        var platform = project.GetPropertyValue("TargetPlatformIdentifier");
        var version = VersionOf(project.GetPropertyValue("TargetPlatformVersion"));
        if (platform.Length == 0 || Identifier(project) != Core || Recency(project).Version < FirstPlainNet)
            return [];
        var supported = project
            .GetItems("SdkSupportedTargetPlatformVersion")
            .Select(item => VersionOf(item.EvaluatedInclude));
        return [platform.ToUpperInvariant(), Name(platform, version), .. OrGreater(platform, supported, version)];
    }

    private static IEnumerable<string> OrGreater(string identifier, IEnumerable<Version> supported, Version own) =>
        supported
            .Append(own)
            .Where(version => version <= own)
            .Select(version => Name(identifier, version) + "_OR_GREATER");
}
