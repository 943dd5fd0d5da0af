using static StyleReliability.Scanning.Tests.Baselines.MadeUpMethods;

namespace StyleReliability.Scanning.Tests.Baselines;

/// <summary>Copies beside a baseline, with the limits on a method's size out of the way.</summary>
public class KnownCopyTests : ToolTests
{
    private const string Gap = "using var scope = new Scope { Id = a };\nif (Is12(";

    public KnownCopyTests()
    {
        Files.Write(
            ".editorconfig",
            "[*.cs]\nstylerel.max_cognitive_complexity = 99\nstylerel.max_procedure_statements = 99"
        );
        Files.Write("Alpha.cs", Complex("Alpha", 24));
    }

    private string[] Gate =>
        ["scan", Files.Folder, "--duplicates", "--fail-on", "warning", "--baseline", Files["b.json"]];

    [Fact]
    public void A_copy_with_a_gap_is_one_group_whose_gap_is_not_copied()
    {
        Files.Write("Beta.cs", Complex("Beta", 24));
        var whole = Json("scan", Files.Folder, "--duplicates")["duplication"];

        Files.Write("Beta.cs", Complex("Beta", 24).Replace("if (Is12(", Gap));
        var split = Json("scan", Files.Folder, "--duplicates")["duplication"];

        Assert.Single(split["clones"].AsArray());
        Assert.Equal((int)whole["lines"], (int)split["lines"]);
    }

    [Fact]
    public void A_line_added_to_one_side_of_a_known_copy_passes()
    {
        Files.Write("Beta.cs", Complex("Beta", 24));
        Accept();

        Files.Write("Beta.cs", Complex("Beta", 24).Replace("if (Is12(", Gap));

        Assert.Equal(0, Run(Gate).ExitCode);
    }

    [Fact]
    public void So_does_one_that_looks_like_its_neighbours()
    {
        static string With(string type, int lines) =>
            Complex(type, 24)
                .Replace(
                    "if (Is12(",
                    string.Concat(Enumerable.Repeat("Add(Join(all.Select(one => one.Name)));\n", lines)) + "if (Is12("
                );
        Files.Write("Alpha.cs", With("Alpha", 3));
        Files.Write("Beta.cs", With("Beta", 3));
        Accept();

        Files.Write("Alpha.cs", With("Alpha", 4));

        Assert.Single(Json(Gate)["duplication"]["clones"].AsArray());
        Assert.Equal(0, Run(Gate).ExitCode);
    }

    [Fact]
    public void So_does_a_cut_that_parts_it_in_two()
    {
        Files.Write("Beta.cs", Complex("Beta", 24));
        Accept();

        Files.Write("Beta.cs", Complex("Beta", 24).Replace("if (Is12(", "}\nvoid More(int a)\n{\nif (Is12("));

        Assert.Equal(0, Run(Gate).ExitCode);
    }

    [Fact]
    public void A_third_place_fails()
    {
        Files.Write("Beta.cs", Complex("Beta", 24));
        Accept();

        Files.Write("Gamma.cs", Complex("Gamma", 24));

        Assert.Contains("file=Gamma.cs", Run([.. Gate, "--tolerance", "10", "--format", "github"]).Output);
    }

    [Theory]
    [InlineData("Aardvark")]
    [InlineData("Zulu")]
    public void A_new_copy_is_reported_on_the_code_that_was_committed_since_the_baseline(string name)
    {
        Accept();
        Files.Write($"{name}.cs", Complex(name, 24));
        Files.Commit("Copy");
        File.SetLastWriteTimeUtc(Files["Alpha.cs"], DateTime.UtcNow.AddHours(1));

        Assert.Contains($"file={name}.cs", Run([.. Gate, "--format", "github"]).Output);
    }

    [Fact]
    public void What_an_accepted_method_repeats_of_itself_is_no_new_copy_once_it_is_cut_up()
    {
        Files.Write(".editorconfig", "");
        Files.Write("Alpha.cs", Complex("Alpha", 40));
        Accept();

        Files.Write("Alpha.cs", Complex("Alpha", 10) + Complex("Alpha", 20).Replace("Load", "LoadCore"));

        Assert.Equal(0, Run(Gate).ExitCode);
    }

    [Fact]
    public void A_copy_out_of_an_accepted_method_is_new()
    {
        Files.Write(".editorconfig", "");
        Accept();

        Files.Write("Alpha.cs", Complex("Alpha", 24) + Complex("Alpha", 10).Replace("Load", "Peek"));

        Assert.Equal(["SR1004"], Rules(Json(Gate)));
    }

    private void Accept()
    {
        Run("scan", Files.Folder, "--duplicates", "--write-baseline", Files["b.json"]).Succeeded();
        Files.Commit("Adopt");
    }
}
