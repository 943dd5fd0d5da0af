using System.Diagnostics;

namespace StyleReliability.Input.History;

/// <summary>Overrides the settings that change what git prints, so that everyone gets the same report of one history.</summary>
internal static class GitSettings
{
    private static readonly string[] Pinned =
    [
        // A repository's own settings must not start other programs.
        "core.fsmonitor=false",
        "log.showSignature=false",
        // Replacements and grafts rewrite the history of one clone.
        "core.useReplaceRefs=false",
        // The rest is as git has it by default.
        "color.diff=false",
        "core.bigFileThreshold=512m",
        "diff.algorithm=myers",
        "diff.autoRefreshIndex=true",
        "diff.orderFile=/dev/null",
        "diff.relative=false",
        "diff.renameLimit=1000",
        "diff.renames=true",
        "i18n.logOutputEncoding=UTF-8",
        "log.date=default",
        "log.follow=false",
        "log.showRoot=true",
    ];

    private static readonly string[] ClearedVariables =
    [
        // A commit hook sets these for its own repository, by paths that need not hold from another folder.
        "GIT_DIR",
        "GIT_WORK_TREE",
        "GIT_INDEX_FILE",
        // These change what "*.cs" matches.
        "GIT_GLOB_PATHSPECS",
        "GIT_ICASE_PATHSPECS",
        "GIT_LITERAL_PATHSPECS",
        "GIT_NOGLOB_PATHSPECS",
    ];

    /// <summary>How to start one of git's commands in a folder.</summary>
    public static ProcessStartInfo CreateStartInfo(string program, string folder, string[] arguments)
    {
        // The user's own attributes can call any file binary. Only the working tree needs them, for its line ends.
        var settings = arguments is ["log", ..] ? [.. Pinned, "core.attributesFile="] : Pinned;
        var overrides = settings.SelectMany(setting => new[] { "-c", setting });
        var start = new ProcessStartInfo(program, ["-C", folder, .. overrides, "--no-optional-locks", .. arguments]);
        foreach (var name in ClearedVariables)
            start.Environment.Remove(name);

        start.Environment["GIT_GRAFT_FILE"] = Path.Combine(AppContext.BaseDirectory, "no-grafts");
        return start;
    }
}
