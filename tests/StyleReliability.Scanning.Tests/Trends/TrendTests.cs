using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace StyleReliability.Scanning.Tests.Trends;

public class TrendTests : ToolTests
{
    public TrendTests()
    {
        Files.Write("A.cs", "class A { void M() => Run(); }");
        Files.Commit("Start", "2026-01-10");
        Git("tag", "v1");
        Files.Write("B.cs", Swallowing("B"));
        Files.Commit("=Swallow errors", "2026-03-31");
        Git("-c", "user.name=Test", "-c", "user.email=test@example.com", "tag", "-a", "v2", "-m", "Second");
        Files.Write("C.cs", "class C { }");
        Files.Commit("Add a type", "2026-04-01");
    }

    [Fact]
    public void Each_month_ends_with_its_last_commit_and_none_is_made_up()
    {
        var points = Trend("--months", "6")["points"];

        Assert.Equal(["2026-01", "2026-02", "2026-03", "2026-04"], Texts(points, "label"));
        Assert.Equal(["1", "1", "2", "3"], Texts(points, "files"));
        Assert.Equal(["0", "0", "1", "1"], Texts(points, "findings"));
    }

    [Fact]
    public void The_last_point_is_the_scan_of_the_last_commit_whatever_the_working_tree_holds()
    {
        var scores = Json("scan", Files.Folder)["summary"]["scores"];
        Files.Write("A.cs", Swallowing("Dirty"));

        Assert.Equal(scores.ToJsonString(), Trend()["points"].AsArray()[^1]["scores"].ToJsonString());
    }

    [Fact]
    public void Each_version_of_a_file_is_measured_once() => Assert.Equal(3, (int)Trend()["fileVersions"]);

    [Fact]
    public void A_move_names_its_file_and_its_commit()
    {
        var move = Assert.Single(Trend()["moves"].AsArray());

        Assert.Equal(
            ("2026-03", "B.cs", "=Swallow errors"),
            ((string)move["to"], (string)move["files"][0]["path"], (string)move["files"][0]["subject"])
        );
    }

    [Fact]
    public void A_move_of_the_rating_is_the_sum_of_its_files_effects()
    {
        var trend = Trend();

        var move = Assert.Single(trend["ratingMoves"].AsArray());
        var cause = Assert.Single(move["files"].AsArray());
        double RatingAt(int point) => (double)trend["points"][point]["ratings"]["overall"];
        Assert.Equal(("B.cs", "=Swallow errors"), ((string)cause["path"], (string)cause["subject"]));
        Assert.Equal(RatingAt(2) - RatingAt(1), (double)move["change"], 0.002);
        Assert.Equal((double)move["change"], (double)cause["change"], 0.002);
    }

    [Theory]
    [InlineData("", "the overall rating went from 9.")]
    [InlineData("--scores", "the overall score went from 100.0")]
    public void The_text_follows_the_rating_or_on_request_the_score(string option, string says) =>
        Assert.Contains(says, Run(["trend", Files.Folder, .. Words(option)]).Output);

    [Fact]
    public void Light_and_annotated_tags_are_points()
    {
        var points = Trend("--tags")["points"];

        Assert.Equal(["v1", "v2"], Texts(points, "label"));
        Assert.Equal(["2026-01-10", "2026-03-31"], Texts(points, "date"));
    }

    [Fact]
    public void The_settings_exclude_files_from_the_past_too()
    {
        Files.Write("stylerel.json", """{ "exclude": ["B.cs"] }""");

        Assert.Empty(Trend()["moves"].AsArray());
    }

    [Fact]
    public void A_shallow_clone_is_told_what_to_fetch()
    {
        Git("clone", "--depth", "1", new Uri(Files.Folder).AbsoluteUri, "shallow");

        Refuses("git fetch --unshallow", "trend", Files["shallow"]);
    }

    [Fact]
    public void The_page_has_charts_and_the_table_a_row_for_each_point()
    {
        Assert.Equal(4, Regex.Count(Run("trend", Files.Folder, "--format", "html").Output, "<svg "));
        Assert.Equal(5, Run("trend", Files.Folder, "--format", "csv").Output.Count('\n'));
    }

    [Theory]
    [InlineData("App/Formats/obj", true)]
    [InlineData("App/Formats/Obj", true)]
    [InlineData("App/obj", false)]
    public void History_keeps_a_source_folder_that_is_named_like_build_output(string folder, bool isSource)
    {
        Files.Write("App/App.csproj", "<Project />");
        Files.Write($"{folder}/Mesh.cs", "class Mesh { }");
        Files.Commit("Add meshes", "2026-04-02");
        Directory.Delete(Files[folder], recursive: true);

        Assert.Equal(isSource ? "4" : "3", Texts(Trend()["points"], "files")[^1]);
        Assert.Equal(
            isSource,
            Texts(Json("hotspots", Files.Folder, "--as-of", "HEAD")["files"], "path").Contains($"{folder}/Mesh.cs")
        );
    }

    private JsonNode Trend(params string[] options) => Json(["trend", Files.Folder, .. options]);

    private void Git(params string[] arguments) => Files.Run("git", arguments).Succeeded();
}
