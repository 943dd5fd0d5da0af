using StyleReliability.Input.History;

namespace StyleReliability.Scanning.Tests.Hotspots;

public class HotspotTests : ToolTests
{
    [Theory]
    [InlineData("Fix crash on empty basket", true)]
    [InlineData("fix(parser): handle tabs", true)]
    [InlineData("Fix typo", false)]
    [InlineData("Fix the build warnings", false)]
    [InlineData("Add a prefix to the fixture", false)]
    public void A_fix_is_told_by_its_subject(string subject, bool isFix) =>
        Assert.Equal(isFix, new Commit(0, default, subject, []).IsFix);

    [Fact]
    public void Risk_follows_renames_halves_each_year_and_ignores_bulk_commits()
    {
        Files.Write("Old.cs", Swallowing("A"));
        Files.Commit("Start", "2020-01-01");
        File.AppendAllText(Files["Old.cs"], "//");
        Files.Commit("Fix a crash", "2025-01-01");
        File.Move(Files["Old.cs"], Files["New.cs"]);
        Files.Commit("Rename", "2025-06-01");
        File.AppendAllText(Files["New.cs"], "/");
        foreach (var i in Enumerable.Range(0, 40))
            Files.Write($"Bulk{i}.cs", "");
        Files.Commit("Fix everything", "2026-01-01");
        var top = Json("hotspots", Files.Folder)["files"][0];
        Assert.Equal(("New.cs", 1, 1), ((string)top["path"], (int)top["changes"], (int)top["fixes"]));
        Assert.Equal(2 + 3 * 0.5, (double)top["risk"] / Math.Sqrt((double)top["volume"]), 2);
        Assert.Equal(["Old.cs"], Texts(Json("hotspots", Files.Folder, "--as-of", "HEAD~2")["files"], "path"));
    }

    [Fact]
    public void The_backtest_sees_only_the_past()
    {
        Files.Write("Large.cs", Swallowing("A") + Swallowing("B"));
        foreach (var year in Enumerable.Range(2018, 9))
        {
            Files.Write("Fragile.cs", Swallowing("C") + $"// {year}");
            Files.Commit("Fix a bug", $"{year}-01-01");
        }

        var backtest = Json("hotspots", Files.Folder, "--backtest")["backtest"];
        Assert.Equal(
            ("2023-01-01", 3, 1, 0),
            ((string)backtest["from"], (int)backtest["fixes"], (int)backtest["byRisk"], (int)backtest["bySize"])
        );
        Assert.Equal(9, (int)Json("forecast", Files.Folder)["data"]["failures"]);
    }
}
