using System.Text.RegularExpressions;

namespace StyleReliability.Reports.Tests.Code;

public class HotspotsChartTests : ToolTests
{
    [Fact]
    public void A_poor_file_that_often_changes_lies_to_the_lower_right_of_a_calm_and_good_one()
    {
        Files.Write("Calm.cs", "class Calm { int M(int a) => a + 1; }");
        var branches = string.Concat(Enumerable.Range(0, 60).Select(i => $"if (Is{i}(a)) Run{i}(a);\n"));
        for (var version = 0; version < 4; version++)
        {
            Files.Write("Busy.cs", $"class Busy {{ void M{version}(int a) {{\n{branches}}} }}");
            Files.Commit("Change");
        }

        // The listed file is drawn last, over the others.
        var dots = Regex.Matches(Page("--top", "1"), """<ellipse cx="([\d.]+)" cy="([\d.]+)" """);
        var (calm, busy) = (dots[0].Groups, dots[1].Groups);

        Assert.Equal(2, dots.Count);
        Assert.True(Repository.Number(busy[1].Value) > Repository.Number(calm[1].Value) + 200);
        Assert.True(Repository.Number(busy[2].Value) > Repository.Number(calm[2].Value) + 100);
    }

    [Fact]
    public void Files_at_one_spot_share_a_label()
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Write("B.cs", Swallowing("B"));
        Files.Commit("Start");

        Assert.Contains(">1, 2</text>", Page());
    }

    [Fact]
    public void Files_with_nothing_to_rate_are_not_plotted()
    {
        Files.Write("A.cs", "enum A { One }");
        Files.Commit("Start");

        Assert.DoesNotContain("<svg", Page());
    }

    private string Page(params string[] options) =>
        Run(["hotspots", Files.Folder, .. options, "--format", "html"]).Succeeded().Output;
}
