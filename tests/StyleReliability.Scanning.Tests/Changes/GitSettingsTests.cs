namespace StyleReliability.Scanning.Tests.Changes;

public class GitSettingsTests : ToolTests
{
    public GitSettingsTests()
    {
        Files.Write("A.cs", "class A { void M() => Run(); }\n");
        Files.Commit("Start", "2026-01-10");
        Git("tag", "v9");
        Git("tag", "v10");
        Git("tag", "v10-rc");
        Files.Write("A.cs", Swallowing("A"));
        Files.Commit("Исправлено", "2026-02-10");
        File.AppendAllText(Files["A.cs"], "// The end.\n");
        Files.Commit("Comment", "2026-02-11");
    }

    [Fact]
    public void A_subject_keeps_its_letters_whatever_the_encoding_of_the_log()
    {
        Git("config", "i18n.logOutputEncoding", "cp1251");

        Assert.Equal("Исправлено", BlamedSubject());
    }

    [Fact]
    public void The_first_commit_counts_although_the_log_hides_it()
    {
        Git("config", "log.showRoot", "false");

        Assert.Equal(3, Changes());
    }

    [Fact]
    public void Lines_are_counted_in_files_that_the_user_calls_binary()
    {
        Git("config", "core.attributesFile", Files.Write(".git/attributes", "*.cs -diff"));
        Git("config", "core.bigFileThreshold", "1");

        Assert.Equal("Исправлено", BlamedSubject());
    }

    [Fact]
    public void A_missing_order_file_stops_nothing()
    {
        Git("config", "diff.orderFile", "missing");

        Assert.Equal(3, Changes());
    }

    [Fact]
    public void A_replaced_commit_keeps_its_parents()
    {
        Git("replace", "--graft", "HEAD");

        Assert.Equal(3, Changes());
    }

    [Fact]
    public void A_grafted_commit_keeps_its_parents()
    {
        Files.Write(".git/info/grafts", Files.Run("git", "rev-parse", "HEAD").Output);

        Assert.Equal(3, Changes());
    }

    [Fact]
    public void Tags_of_one_commit_are_in_the_order_of_their_numbers()
    {
        Git("config", "versionsort.suffix", "-rc");

        Assert.Equal(["v9", "v10", "v10-rc"], Texts(Json("trend", Files.Folder, "--tags")["points"], "label"));
    }

    private string BlamedSubject() => (string)Json("trend", Files.Folder)["moves"][0]["files"][0]["subject"];

    private int Changes() => (int)Json("hotspots", Files.Folder)["files"][0]["changes"];

    private void Git(params string[] arguments) => Files.Run("git", arguments).Succeeded();
}
