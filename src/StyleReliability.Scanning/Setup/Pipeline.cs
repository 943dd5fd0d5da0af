using System.Text.RegularExpressions;
using StyleReliability.Input;
using StyleReliability.Input.Files;
using StyleReliability.Scanning.Sources;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Scanning.Setup;

/// <summary>A pipeline that builds the tool from its repository and runs the gate.</summary>
internal sealed partial record Pipeline(PlannedFile File, string? Advice)
{
    private const string SourceKey = "STYLEREL_SOURCE";

    /// <param name="top">The repository's root.</param>
    /// <param name="folder">That of the gate's settings.</param>
    public static Pipeline Plan(string platform, string? source, string top, string folder)
    {
        var text = WithSource(PlannedFile.Template($"{platform}.yml"), source);
        if (folder != top)
            text = InFolder(text, Plain(Paths.Relative(top, folder), "the folder"), Paths.Relative(folder, top));

        var (usual, beside, joining) = platform switch
        {
            "github" => (".github/workflows/stylerel.yml", null, null),
            "gitlab" => (
                ".gitlab-ci.yml",
                ".gitlab/stylerel.yml",
                "Add 'include: .gitlab/stylerel.yml' to your .gitlab-ci.yml."
            ),
            _ => (
                "azure-pipelines.yml",
                "azure-pipelines.stylerel.yml",
                "Make a pipeline from azure-pipelines.stylerel.yml."
            ),
        };
        var main = Path.Combine(top, usual);
        var isTaken =
            beside is not null
            && System.IO.File.Exists(main)
            && !InputFile.ReadTextOrEmpty(main, Source.MaxBytes).Contains("stylerel", StringComparison.Ordinal);
        var file = PlannedFile.New(isTaken ? Path.Combine(top, beside!) : main, text);
        string?[] advice =
        [
            isTaken ? joining : null,
            source is null && file.Action == FileAction.Create
                ? $"Set the CI variable {SourceKey} to the git URL of StyleReliability."
                : null,
        ];
        return new(file, string.Join(' ', advice.OfType<string>()) is [_, ..] steps ? steps : null);
    }

    // An operand would override the "paths" of the settings. The reports stay where the later steps look for them.
    private static string InFolder(string text, string folder, string wayBack)
    {
        var moved = ScanLine().Replace(text, line => $"{line.Groups["indent"]}cd './{folder}'\n{line}");
        return RelativeOutput().Replace(moved, option => $"{option}{wayBack}/");
    }

    [GeneratedRegex("""^(?<indent> *)"\$work/stylerel" scan""", RegexOptions.Multiline)]
    private static partial Regex ScanLine();

    [GeneratedRegex(@"--output (\w+=)?(?=\w)")]
    private static partial Regex RelativeOutput();

    private static string WithSource(string text, string? source)
    {
        if (source is null)
            return text;

        var url = Plain(Directory.Exists(source) ? Paths.Full(source).Replace('\\', '/') : source, "--source");
        return text.Replace(
            $"\"${{{SourceKey}:?Set it to the git URL of StyleReliability}}\"",
            $"'{url}'",
            StringComparison.Ordinal
        );
    }

    // A shell, YAML and each platform have their own ways of expanding text, so none may be given the chance.
    private static string Plain(string text, string what) =>
        text.All(letter => char.IsLetterOrDigit(letter) || "/:.@_-~+% ".Contains(letter, StringComparison.Ordinal))
        && text[0] != '-'
            ? text
            : throw new InputException(
                $"{what} has a character that cannot stand in a pipeline: {Quote(text)}; use a plainer name"
            );
}
