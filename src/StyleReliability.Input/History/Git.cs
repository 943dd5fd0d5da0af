using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using StyleReliability.Input.Files;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Input.History;

/// <summary>Runs the <c>git</c> program in a folder, with an argument list and no shell.</summary>
internal sealed class Git(string folder)
{
    private const int MinHashLength = 7;

    private Lazy<PartialClone?>? partialClone;

    public string Folder => folder;

    /// <summary><see langword="null"/> where the clone has all its objects.</summary>
    public PartialClone? PartialClone => (partialClone ??= new(() => PartialClone.Find(this))).Value;

    public bool IsShallow => TryRun("rev-parse", "--is-shallow-repository")?.Trim() == "true";

    /// <summary>The repository that holds a path.</summary>
    public static Git Discover(string path, string purpose) =>
        Paths.FindRepositoryRoot(Paths.ResolveLinks(Paths.FolderOf(Paths.Full(path)))) is { } root
            ? new(root)
            : throw new InputException(
                $"this is not in a git repository, which {purpose} needs; run it in a clone",
                path
            );

    /// <summary>The output; <see langword="null"/> when git fails or is not installed.</summary>
    public string? TryRun(params string[] arguments) =>
        Execute(arguments, null, out _) is { } bytes ? Encoding.UTF8.GetString(bytes) : null;

    /// <summary>The same, with git's reason where it fails.</summary>
    public string? TryRun(string[] arguments, out string complaint) =>
        Execute(arguments, null, out complaint) is { } bytes ? Encoding.UTF8.GetString(bytes) : null;

    /// <summary>The rows that a command prints for the rows of its input. There are none where it fails.</summary>
    public string[] TryRunOn(IEnumerable<string> rows, string[] arguments) =>
        AsInput(rows) is [_, ..] input && Execute(arguments, input, out _) is { } bytes
            ? Encoding.UTF8.GetString(bytes).Split('\n', StringSplitOptions.RemoveEmptyEntries)
            : [];

    public string Run(params string[] arguments) => Encoding.UTF8.GetString(Require(arguments, null));

    public string Commit(string reference)
    {
        Run("rev-parse", "--git-dir");
        if (TryRun("rev-parse", "--verify", "--quiet", "--end-of-options", reference + "^{commit}") is { } commit)
            return commit.Trim();
        var remotes = Run("remote").Split('\n', StringSplitOptions.RemoveEmptyEntries).Append("origin");

        // Under refs/remotes, a name may be a branch or an annotated tag, and git finds it either way.
        var wanted = reference.Split('~', '^')[0] switch
        {
            "HEAD" or "@" => "",
            var name when name.Split('/', 2) is [var remote, var branch] && remotes.Contains(remote) =>
                $" {remote} {branch}:refs/remotes/{name}",
            var name when name.StartsWith("refs/", StringComparison.Ordinal) => $" origin {name}:{name}",
            var name => name.Length >= MinHashLength && name.All(char.IsAsciiHexDigit)
                ? $" origin {name}"
                : $" origin {name}:refs/remotes/{name}",
        };
        var fetch = $"git fetch{(IsShallow ? " --unshallow" : "")}{wanted}";
        throw new InputException(
            $"this clone has no commit {Quote(reference)}; check the name, or get it with '{fetch}'"
        );
    }

    /// <summary>The contents of blobs, in order; <see langword="null"/> for one that is missing.</summary>
    public List<byte[]?> Read(IReadOnlyList<string> ids)
    {
        if (ids.Count == 0)
            return [];

        PartialClone?.FetchBlobs(ids);
        var bytes = Require(["cat-file", "--batch"], AsInput(ids));
        var at = 0;
        var contents = new List<byte[]?>();
        while (contents.Count < ids.Count)
        {
            var end = Array.IndexOf(bytes, (byte)'\n', at);
            var size =
                Encoding.UTF8.GetString(bytes, at, end - at).Split(' ') is [_, _, var last]
                && int.TryParse(last, out var length)
                    ? length
                    : -1;
            contents.Add(size < 0 ? null : bytes[(end + 1)..(end + 1 + size)]);
            at = end + 2 + size;
        }

        return contents;
    }

    private static string AsInput(IEnumerable<string> rows) => string.Concat(rows.Select(row => row + "\n"));

    private byte[] Require(string[] arguments, string? input) =>
        Execute(arguments, input, out var complaint)
        ?? throw new InputException($"git {arguments[0]} failed ({complaint}); put that right and run again", folder);

    private byte[]? Execute(string[] arguments, string? input, out string complaint)
    {
        var start = GitSettings.CreateStartInfo(Program(), folder, arguments);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        try
        {
            using var process = Process.Start(start)!;
            var errors = "";
            var sides = new[]
            {
                DeepStack.Start(() => errors = process.StandardError.ReadToEnd()),
                DeepStack.Start(() => Feed(process, input)),
            };
            var output = new MemoryStream();
            process.StandardOutput.BaseStream.CopyTo(output);
            Array.ForEach(sides, side => side.Join());
            process.WaitForExit();
            complaint = errors.Trim().Split('\n')[0];
            return process.ExitCode == 0 ? output.ToArray() : null;
        }
        catch (Win32Exception)
        {
            complaint = "git is not installed";
            return null;
        }
    }

    // A bare name would be looked for in the current folder first, where the scanned code could have put a program of
    // that name.
    private static string Program() =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Where(Path.IsPathFullyQualified)
            .Select(place => Path.Combine(place, OperatingSystem.IsWindows() ? "git.exe" : "git"))
            .FirstOrDefault(File.Exists)
        ?? Path.Combine(AppContext.BaseDirectory, "git");

    private static void Feed(Process process, string? input)
    {
        try
        {
            using var stream = process.StandardInput.BaseStream;
            stream.Write(Encoding.UTF8.GetBytes(input ?? ""));
        }
        catch (IOException)
        {
            // git has ended early, and its exit code says why.
        }
    }
}
