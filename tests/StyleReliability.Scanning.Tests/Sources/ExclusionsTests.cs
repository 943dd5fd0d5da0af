namespace StyleReliability.Scanning.Tests.Sources;

public class ExclusionsTests : ScannerTestBase
{
    private static readonly string[] Sources =
    [
        "A1.cs",
        "A7.cs",
        "Z/Keep.cs",
        "lib/legacy/B.cs",
        "src/A7.cs",
        "src/Keep.cs",
        "src/Legacy/B.cs",
        "src/Legacy/Deep/B.cs",
    ];

    [Theory]
    [InlineData("[Ll]egacy")]
    [InlineData("*.cs", "!Keep.cs")]
    [InlineData("src/**", "!src/Keep.cs")]
    [InlineData("src", "!src/Keep.cs")]
    [InlineData("src/*", "!src/Legacy/")]
    [InlineData("A[!0-4].cs")]
    [InlineData("/A?.cs")]
    [InlineData("**/Legacy/**/B.cs")]
    [InlineData("B.cs/", "legacy/")]
    [InlineData("src/**/*.cs", "!**/[A-K]eep.cs", "s*c/L*y")]
    [InlineData("Keep.cs", "!*p.cs", "Z/Keep.cs", "src/A7.cs", "!A7.cs")]
    public void Patterns_exclude_what_git_would_ignore(params string[] patterns)
    {
        foreach (var source in Sources)
            Files.Write(source, "class A { }");
        Files.Commit("Start");

        var scan = ScanFolder(Defaults with { Excludes = patterns });

        Assert.Equal(Sources.Except(IgnoredByGit(patterns)), PathsOf(scan));
    }

    private string[] IgnoredByGit(string[] patterns)
    {
        var file = Files.Write("patterns", string.Join('\n', patterns));
        string[] settings = ["-c", $"core.excludesFile={file}", "-c", "core.ignorecase=false"];
        return Files.Run("git", [.. settings, "check-ignore", "--no-index", .. Sources]).Output.Split('\n');
    }
}
