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

        var service = CiService.Named(platform);
        var usual = Path.Combine(top, service.UsualFile);
        var own = InputFile.ReadTextOrEmpty(usual, Source.MaxBytes);
        var isTaken = System.IO.File.Exists(usual) && !own.Contains("stylerel", StringComparison.Ordinal);
        var pipeline =
            isTaken && service.SecondFile is { } second
                ? Beside(service, own, Path.Combine(top, second), text)
                : new(PlannedFile.New(usual, text), Advice: null);
        return source is null && pipeline.File.Action == FileAction.Create
            ? pipeline.Advising($"Set the CI variable {SourceKey} to the git URL of StyleReliability. {service.Forks}")
            : pipeline;
    }

    private static Pipeline Beside(CiService service, string own, string path, string text)
    {
        var stage = service == CiService.GitLab ? GitLabStages.Choose(own) : GitLabStages.Test;
        if (stage == GitLabStages.Test || Path.Exists(path))
            return new(PlannedFile.New(path, text), service.Joining);

        var scalar = PlainScalar().IsMatch(stage) ? stage : $"'{stage}'";
        var staged = text.Replace($"stage: {GitLabStages.Test}", $"stage: {scalar}", StringComparison.Ordinal);
        return new Pipeline(PlannedFile.New(path, staged), service.Joining).Advising(
            $"Its job is in the stage '{stage}'."
        );
    }

    // What YAML 1.1 reads as text without quotes.
    [GeneratedRegex(@"^(?!(y|n|yes|no|on|off|true|false|null)$)(\.pre|[a-z][a-z0-9_-]*)$")]
    private static partial Regex PlainScalar();

    private Pipeline Advising(string step) => this with { Advice = Advice is null ? step : $"{Advice} {step}" };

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
        var direct = text.Replace(
            $"\"${{{SourceKey}:?Set it to the git URL of StyleReliability}}\"",
            $"'{url}'",
            StringComparison.Ordinal
        );
        return string.Join('\n', direct.Split('\n').Where(line => !IsAboutVariable(line, url)));
    }

    // In the templates, each line that serves only the variable names it.
    private static bool IsAboutVariable(string line, string url) =>
        line.Contains(SourceKey, StringComparison.Ordinal) && !line.Contains($"'{url}'", StringComparison.Ordinal);

    // A shell, YAML and each platform have their own ways of expanding text, so none may be given the chance.
    private static string Plain(string text, string what) =>
        text.All(letter => char.IsLetterOrDigit(letter) || "/:.@_-~+% ".Contains(letter, StringComparison.Ordinal))
        && text[0] != '-'
            ? text
            : throw new InputException(
                $"{what} has a character that cannot stand in a pipeline: {Quote(text)}; use a plainer name"
            );
}
