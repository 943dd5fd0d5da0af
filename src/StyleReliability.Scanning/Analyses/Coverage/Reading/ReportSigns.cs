using System.Text;
using System.Text.RegularExpressions;
using StyleReliability.Input.Files;

namespace StyleReliability.Scanning.Analyses.Coverage.Reading;

/// <summary>Tells the coverage reports in a folder from its other files.</summary>
internal static partial class ReportSigns
{
    private const int HeadLetters = 2000;

    /// <summary>Whether it is what Microsoft's collector writes unless it is given a format.</summary>
    public static bool IsBinary(string path) => Paths.HasExtension(path, ".coverage");

    /// <summary>
    /// A file counts by how it starts. One that is empty counts by its name, so that a run which broke off is reported.
    /// </summary>
    public static bool IsReport(string path)
    {
        var start = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".xml" or ".coveragexml" => XmlStart(),
            ".json" => CoverletStart(),
            ".info" => LcovStart(),
            _ => null,
        };
        if (start is null)
            return IsBinary(path) || Paths.HasExtension(path, ".lcov");

        // A pipe has no length, and must not be opened.
        if (new FileInfo(path).Length == 0)
            return ReportName().IsMatch(Path.GetFileName(path));

        using var stream = InputFile.Open(path, long.MaxValue);
        return start.IsMatch(HeadOf(stream));
    }

    public static string HeadOf(Stream stream) => InputFile.OpeningOf(stream, Encoding.UTF8, HeadLetters);

    // Clover's root is "coverage" too. ReportGenerator writes that beside the reports that it was made from.
    [GeneratedRegex(
        @"<(coverage(?![^>]*\b(clover|generated)=)|CoverageSession|CoverageDSPriv)[\s>/]|<results>\s*<modules"
    )]
    private static partial Regex XmlStart();

    // A module, and in it a source file. A project's dependencies or settings may name a module too.
    [GeneratedRegex(
        """^\{\s*"[^"]+\.(dll|exe)"\s*:\s*\{\s*(\}|"[^"]*(\.\w+"\s*:\s*\{|$)|$)""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CoverletStart();

    [GeneratedRegex("^(TN|SF):", RegexOptions.Multiline)]
    private static partial Regex LcovStart();

    [GeneratedRegex("(?<![a-z])(coverage|cobertura|opencover|lcov)", RegexOptions.IgnoreCase)]
    private static partial Regex ReportName();
}
