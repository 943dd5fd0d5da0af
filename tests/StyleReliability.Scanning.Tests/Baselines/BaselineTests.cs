using System.Text.RegularExpressions;

namespace StyleReliability.Scanning.Tests.Baselines;

public class BaselineTests : ToolTests
{
    private string BaselineFile => Files["baseline.json"];

    [Fact]
    public void The_file_has_one_sorted_entry_on_each_line()
    {
        Accept(("B.cs", Swallowing("B")), ("A.cs", Swallowing("Z") + Swallowing("A")));
        // The shape and the sketch are left to the tests of what a finding follows.
        static string Entry(string file, string owner) =>
            $$"""    {"file":"{{file}}","owner":"{{owner}}","rule":"SR2008","hash":"8bb26bf8894514b8","points":1}""";
        var lines = Regex.Replace(File.ReadAllText(BaselineFile), ",\"shape\":[^}]*", "").TrimEnd().Split('\n');
        Assert.Equal(["{", "  \"schemaVersion\": 1,", "  \"baselineVersion\": 1,"], lines[..3]);
        Assert.Equal(
            [
                "  \"findings\": [",
                Entry("A.cs", "A.M") + ",",
                Entry("A.cs", "Z.M") + ",",
                Entry("B.cs", "B.M"),
                "  ]",
                "}",
            ],
            lines[^6..]
        );
    }

    [Fact]
    public void A_baseline_from_a_later_release_is_refused() =>
        Refuses(
            "has version 2, from a later stylerel",
            "scan",
            Files.Folder,
            "--baseline",
            Files.Write("b.json", """{ "baselineVersion": 2 }""")
        );

    [Fact]
    public void Another_kind_of_file_is_refused() =>
        Refuses("this is not a baseline", "scan", Files.Folder, "--baseline", Files.Write("b.json", "[]"));

    [Fact]
    public void A_finding_follows_its_procedure_to_another_file()
    {
        Accept(("A.cs", Swallowing("A") + Swallowing("B")));
        Files.Write("A.cs", Swallowing("A"));
        Files.Write("B.cs", Swallowing("B"));
        Assert.Equal((2, 0, 0), Compare());
    }

    [Fact]
    public void A_finding_follows_its_procedure_through_a_new_name()
    {
        Accept(("A.cs", Swallowing("A")));
        Files.Write("A.cs", Swallowing("A", "Renamed"));
        Assert.Equal((1, 0, 0), Compare());
    }

    [Fact]
    public void Code_that_left_its_procedure_excuses_one_place_and_not_two()
    {
        Accept(("A.cs", Swallowing("A")));
        Files.Write("A.cs", "class A { void M() { } }\n" + Swallowing("B"));
        Files.Write("Other.cs", Swallowing("A"));
        Assert.Equal((1, 1, 0), Compare());
    }

    [Fact]
    public void Other_code_in_the_same_procedure_is_a_new_finding()
    {
        Accept(("A.cs", Swallowing("A")));
        Files.Write("A.cs", Swallowing("A").Replace("catch", "catch (IOException)"));
        Assert.Equal((0, 1, 1), Compare());
    }

    [Fact]
    public void A_long_procedure_stays_known_when_it_is_edited_and_moved()
    {
        Accept(("A.cs", Long("A", 35)));
        Files.Write("A.cs", "class Empty { }");
        Files.Write("B.cs", Long("A", 34));
        Assert.Equal((1, 0, 0), Compare());
    }

    [Fact]
    public void Overloads_each_keep_an_entry_that_covers_them()
    {
        Accept(("A.cs", Long("A", 33) + Long("A", 40)));
        Files.Write("A.cs", Long("A", 32) + Long("A", 39));
        Assert.Equal((2, 0, 0), Compare());
    }

    [Fact]
    public void A_file_that_was_not_scanned_is_not_fixed_and_outlasts_pruning()
    {
        Accept(("A.cs", Swallowing("A")), ("B.cs", Swallowing("B")));
        Run("scan", Files["A.cs"], "--baseline", BaselineFile, "--prune-baseline").Succeeded();
        Assert.Equal((2, 0, 0), Compare());
    }

    [Theory]
    [InlineData(33, "\"points\":0.75")]
    [InlineData(37, "\"points\":1.25")]
    public void Pruning_keeps_the_lower_of_the_old_and_the_new_points(int statements, string kept)
    {
        Accept(("A.cs", Long("A", 35)));
        Files.Write("A.cs", Long("A", statements));
        Run("scan", Files.Folder, "--baseline", BaselineFile, "--prune-baseline").Succeeded();
        Assert.Contains(kept, File.ReadAllText(BaselineFile));
    }

    [Fact]
    public void Pruning_needs_a_baseline() =>
        Refuses("--prune-baseline needs", "scan", Files.Folder, "--prune-baseline");

    private static string Long(string type, int statements) =>
        "class "
        + $"{type}\n{{\n// Runs.\nvoid M()\n{{\n{string.Concat(Enumerable.Repeat("    Run();\n", statements))}}}\n}}\n";

    private void Accept(params (string Path, string Source)[] files)
    {
        foreach (var (path, source) in files)
            Files.Write(path, source);
        Run("scan", Files.Folder, "--write-baseline", BaselineFile).Succeeded();
    }

    private (int Known, int New, int Fixed) Compare()
    {
        var baseline = Json("scan", Files.Folder, "--baseline", BaselineFile)["baseline"];
        return ((int)baseline["known"], (int)baseline["new"], baseline["fixed"].AsArray().Count);
    }
}
