using System.Text;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Cli.Commands;

/// <summary>The files that no output replaces, whether the run reads them itself, through MSBuild or through git.</summary>
internal static class ProtectedFiles
{
    private const int OpeningLetters = 200;

    private static readonly string[] BuildInputs =
    [
        ".csproj",
        ".sln",
        ".slnx",
        ".props",
        ".targets",
        ".projitems",
        ".ruleset",
        ".editorconfig",
        ".globalconfig",
        ".gitignore",
        ".dll",
        ".pdb",
    ];

    public static void CheckReport(string path)
    {
        CheckNotCode(path);
        if (IsBaseline(path))
            throw new InputException(
                "this is a baseline, which would be lost; choose another name for the output",
                path
            );
    }

    public static void CheckNotCode(string path)
    {
        var real = OverwriteGuard.Identify(path);
        var isCode = Source.IsMeasured(real) || BuildInputs.Any(extension => Paths.HasExtension(real, extension));
        if (isCode && File.Exists(real))
            throw OverwriteGuard.WouldBeLost(path);
    }

    // A pipe has no length, and is never opened.
    public static bool IsBaseline(string path)
    {
        if (new FileInfo(OverwriteGuard.Identify(path)) is not { Exists: true, Length: > 0 } file)
            return false;
        if (!OverwriteGuard.IsStored(path))
            return false;

        using var stream = InputFile.Open(file.FullName, long.MaxValue);
        var opening = InputFile.OpeningOf(stream, Encoding.UTF8, OpeningLetters);
        return opening.Contains("\"baselineVersion\"", StringComparison.Ordinal);
    }
}
