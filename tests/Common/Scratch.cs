using System.Diagnostics;

namespace StyleReliability.Common;

/// <summary>How a program ended, and what it wrote.</summary>
internal sealed record Ran(int ExitCode, string Output, string Error)
{
    public System.Text.Json.Nodes.JsonNode Json =>
        ExitCode < 2 ? System.Text.Json.Nodes.JsonNode.Parse(Output) : throw new InvalidOperationException(Error);

    public Ran Succeeded() => ExitCode == 0 ? this : throw new InvalidOperationException(Output + Error);
}

/// <summary>A temporary folder, and programs that run in it.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("stylerel-test").FullName;

    public Dictionary<string, string> Variables { get; } =
        new() { ["MSBUILDDISABLENODEREUSE"] = "1", ["DOTNET_CLI_UI_LANGUAGE"] = "en" };

    public string this[string path] => Path.Combine(Folder, path);

    public string Write(string path, string text) => Write(path, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path]));
        File.WriteAllBytes(this[path], bytes);
        return this[path];
    }

    /// <summary>Copies all that is in a folder into this one, or into a folder below it.</summary>
    public void CopyFrom(string folder, string below = "")
    {
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            var path = Path.GetRelativePath(folder, file);
            var isBuildOutput = path.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj");
            if (!isBuildOutput)
                Write(Path.Combine(below, path), File.ReadAllBytes(file));
        }
    }

    public ProcessStartInfo StartInfo(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test host's own MSBuild must not leak into the builds that a test runs.
        foreach (
            var name in start
                .Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return start;
    }

    public Ran Run(string program, params string[] arguments)
    {
        using var process = Process.Start(StartInfo(program, arguments));
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        process.WaitForExit();
        return new(process.ExitCode, output.Result, error.Result);
    }

    public void Commit(string subject, string day = "2026-01-05")
    {
        Variables["GIT_AUTHOR_DATE"] = Variables["GIT_COMMITTER_DATE"] = $"{day}T12:00:00Z";
        if (!Directory.Exists(this[".git"]))
            Run("git", "init", "--initial-branch=main").Succeeded();
        Run("git", "add", "--all").Succeeded();
        Run(
                "git",
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@example.com",
                "-c",
                "commit.gpgSign=false",
                "commit",
                "--allow-empty",
                "-m",
                subject
            )
            .Succeeded();
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(Folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A compiler server may still hold a file.
        }
    }
}
