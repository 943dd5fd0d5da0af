using System.Text.RegularExpressions;
using StyleReliability.Input.Files;
using StyleReliability.Input.History;
using StyleReliability.Scanning.Measuring;
using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Completeness;

/// <summary>The paths that differ from where the branch left a reference, whether or not they can be measured.</summary>
internal sealed partial class ChangedPaths
{
    private readonly HashSet<string> paths;

    // The changed code, and the folders above it.
    private readonly HashSet<string> holdingCode;

    public ChangedPaths(Git git, string reference)
    {
        var start = git.Run("merge-base", git.Commit(reference), "HEAD").Trim();
        var edited = git.Run(
            "diff",
            "--no-ext-diff",
            "--name-only",
            "--no-renames",
            "--diff-filter=d",
            "--ignore-submodules=none",
            "-z",
            start,
            "--"
        );
        var untracked = git.Run("ls-files", "-z", "--others", "--exclude-standard");
        var names = (edited + untracked).Split('\0', StringSplitOptions.RemoveEmptyEntries);
        paths = [.. names.Select(name => Paths.Full(Path.Combine(git.Folder, name)))];
        holdingCode = [.. paths.Where(MayBeCode).SelectMany(Paths.SelfAndAncestors)];
    }

    public bool Touch(UnmeasuredCode code)
    {
        if (Project.IsProjectFile(code.FullPath) && LinksOutside(code.FullPath))
            return holdingCode.Count > 0;

        // git knows a link by its own path, and what is behind it by another.
        var own = Path.Combine(Paths.ResolveLinks(Path.GetDirectoryName(code.Scope)!), Path.GetFileName(code.Scope));
        return Touch(own) || (Path.Exists(own) && Touch(Paths.ResolveLinks(own)));
    }

    private static bool MayBeCode(string path) =>
        Source.IsMeasured(path) || Project.IsProjectFile(path) || Directory.Exists(path);

    private static bool LinksOutside(string project) =>
        OutsideSource().IsMatch(InputFile.ReadTextOrEmpty(project, Source.MaxBytes));

    [GeneratedRegex("""<Compile\s+Include="(\.\.|\$)|\.projitems""")]
    private static partial Regex OutsideSource();

    // A submodule is one path for all that is in it.
    private bool Touch(string scope) =>
        holdingCode.Contains(scope) || Paths.SelfAndAncestors(scope).Any(paths.Contains);
}
