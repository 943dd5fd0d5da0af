namespace StyleReliability.Scanning.Tests.Changes;

public class PartialCloneTests : ToolTests
{
    private const int Months = 8;
    private const int FilesEachMonth = 8;

    // Each month renames and edits every file.
    public PartialCloneTests()
    {
        Files.Write("src/Kept.cs", "class Kept { }");
        foreach (var month in Enumerable.Range(1, Months))
        {
            Array.ForEach(Directory.GetFiles(Files["src"], "A*"), File.Delete);
            foreach (var file in Enumerable.Range(0, FilesEachMonth))
                Files.Write($"src/A{file}In{month}.cs", Swallowing($"A{file}") + $"// {month}\n");
            Files.Commit("Fix", $"2026-{month:00}-10");
        }

        Files.Run("git", "config", "uploadpack.allowFilter", "true").Succeeded();
    }

    [Theory]
    [InlineData("blob:none", "trend", 1)]
    [InlineData("tree:0", "trend", 2)]
    [InlineData("blob:none", "hotspots", 1)]
    [InlineData("tree:0", "hotspots", 2)]
    [InlineData("blob:none", "scan --since HEAD~5", 1)]
    [InlineData("tree:0", "scan --since HEAD~5", 2)]
    public void One_fetch_gets_the_trees_and_one_the_files(string filter, string command, int fetches)
    {
        using var clone = new Scratch();
        clone.Run("git", "clone", $"--filter={filter}", new Uri(Files.Folder).AbsoluteUri, ".").Succeeded();
        int Packs() => Directory.GetFiles(clone[".git/objects/pack"], "*.promisor").Length;
        var before = Packs();

        var report = Run([.. Words(command), clone["src"]]).Succeeded().Output;

        Assert.Equal(fetches, Packs() - before);
        Assert.Equal(Run([.. Words(command), Files["src"]]).Output, report.Replace(clone.Folder, Files.Folder));
    }
}
