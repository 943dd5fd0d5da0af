using System.Diagnostics;

namespace StyleReliability.Benchmarks.Growth;

/// <summary>What reads git: <c>--since</c>, hotspots and the trend.</summary>
internal static class HistoryFeatures
{
    private const long FirstTime = 1_700_000_000;
    private const long Span = 300 * 24 * 3600;

    private static readonly string[] Since = ["scan", "--since", "HEAD", "--duplicates"];

    public static IReadOnlyList<Feature> All { get; } =
    [
        new("since-reordered", 3000, "lines in reverse", Reordered),
        new("since-repeated", 10_000, "lines of ten kinds", Repeated),
        new("since-moved", 300, "moved and edited files", Moved),
        new("hotspots-commits", 2000, "commits", input => Commits(input, "hotspots")),
        new("hotspots-renames", 600, "files renamed at once", input => Renames(input, "hotspots")),
        new("trend-commits", 1200, "commits", input => Commits(input, "trend")),
        new("trend-renames", 600, "files renamed at once", input => Renames(input, "trend")),
    ];

    private static string[] Reordered(MadeUpInput input)
    {
        input.WriteMembers(i => $"int M{i}(int a) => Run(a);");
        input.Files.Commit("Start");
        input.WriteMembers(i => $"int M{input.Size - i}(int a) => Run(a);");
        return Since;
    }

    private static string[] Repeated(MadeUpInput input)
    {
        string Table() => $"int[] table = {{\n{input.Lines(_ => $"{input.Random.Next(10)},")}}};\n";
        input.WriteBody(Table());
        input.Files.Commit("Start");
        input.WriteBody(Table());
        return Since;
    }

    private static string[] Moved(MadeUpInput input)
    {
        input.WriteNamesakes();
        input.Files.Commit("Start");
        Directory.Delete(input.Files["App"], recursive: true);
        input.WriteFiles(i => $"Moved/Handler{i}.cs", i => MadeUpInput.Handler(i) + "// Moved\n");
        return Since;
    }

    private static string[] Commits(MadeUpInput input, string command)
    {
        string PathOf(int i) => $"App/D{i % 50}/F{i % (input.Size / 4)}.cs";
        string Edit(int i) => CommitAt(FirstTime + i * Span / input.Size) + Put(PathOf(i), MadeUpInput.Handler(i));
        Import(input.Files, input.Lines(Edit));
        return [command];
    }

    private static string[] Renames(MadeUpInput input, string command)
    {
        const string more = "class More { void Run() { try { Work(); } catch { } } }";
        static string Code(int i) => MadeUpInput.Handler(i) + $"// The file with the number {i} has this comment.\n";
        string Add(int i) => Put($"App/D{i % 50}/Old{i}.cs", Code(i));
        string Rename(int i) => Put($"Moved/D{i % 50}/New{i}.cs", Code(i) + more);
        var first = CommitAt(FirstTime) + input.Lines(Add);
        Import(input.Files, first + CommitAt(FirstTime + Span) + "D App\n" + input.Lines(Rename));
        return [command];
    }

    private static string CommitAt(long time) =>
        $"commit refs/heads/main\ncommitter Test <test@example.com> {time} +0000\ndata 3\nFix\n";

    private static string Put(string path, string text) => $"M 100644 inline {path}\ndata {text.Length}\n{text}";

    // Thousands of commits take too long to make one by one.
    private static void Import(Scratch files, string commands)
    {
        files.Run("git", "init", "--initial-branch=main").Succeeded();
        var start = files.StartInfo("git", "fast-import", "--quiet");
        start.RedirectStandardInput = true;
        using var git = Process.Start(start);
        git.StandardInput.Write(commands);
        git.StandardInput.Close();
        git.WaitForExit();
        files.Run("git", "reset", "--hard", "main").Succeeded();
    }
}
