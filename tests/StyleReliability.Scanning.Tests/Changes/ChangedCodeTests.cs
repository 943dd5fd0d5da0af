using System.Text.Json.Nodes;

namespace StyleReliability.Scanning.Tests.Changes;

public class ChangedCodeTests : ToolTests
{
    public ChangedCodeTests()
    {
        Files.Write("A.cs", "// Run(1);\n" + Swallowing("A") + Swallowing("B"));
        Files.Commit("Start");
    }

    [Fact]
    public void An_untracked_file_is_all_new()
    {
        Files.Write("New.cs", Swallowing("New"));
        Assert.Equal(["New.M"], Changed());
    }

    [Fact]
    public void An_ignored_file_is_no_change()
    {
        Files.Write(".gitignore", "New.cs");
        Files.Write("New.cs", Swallowing("New"));
        Assert.Empty(Changed());
    }

    [Fact]
    public void A_renamed_file_has_not_changed()
    {
        Files.Run("git", "mv", "A.cs", "Moved.cs").Succeeded();
        Assert.Empty(Since()["files"].AsArray());
    }

    [Fact]
    public void White_space_is_no_change()
    {
        Edit("Run();", "Run( );");
        Assert.Empty(Since()["files"].AsArray());
    }

    [Fact]
    public void An_edited_procedure_brings_its_old_findings_with_it()
    {
        Files.Write("A.cs", Swallowing("A") + Swallowing("B").Replace("Run", "Walk"));
        var file = Since()["files"][0];
        Assert.Equal(["B.M"], Texts(file["procedures"], "name"));
        Assert.Equal(["14"], Texts(file["findings"], "line"));
        Assert.Equal(2200 / 27.0, (double)file["procedures"][0]["scores"]["structure"], 9);
    }

    [Fact]
    public void Only_a_new_finding_outside_procedures_is_listed()
    {
        File.AppendAllText(Files["A.cs"], "// Walk(2);\n");
        Assert.Equal(["18"], Texts(Since()["files"][0]["findings"], "line"));
    }

    [Fact]
    public void A_procedure_that_only_costs_more_has_changed()
    {
        Files.Write("B.cs", "#pragma warning disable SR2008\n" + Swallowing("Hidden"));
        Files.Commit("Hide");
        Files.Write("B.cs", Swallowing("Hidden"));
        Assert.Equal(["Hidden.M"], Changed());
    }

    [Fact]
    public void The_comparison_starts_where_the_branch_left()
    {
        Files.Run("git", "branch", "topic").Succeeded();
        Edit("Run", "Walk");
        Files.Commit("Go on");
        Files.Run("git", "checkout", "topic").Succeeded();
        Assert.Empty(Changed());
    }

    [Fact]
    public void Histories_with_nothing_in_common_are_refused()
    {
        Files.Run("git", "checkout", "--orphan", "other").Succeeded();
        Files.Commit("Start again");
        Refuses("HEAD and 'main' have no commit in common", "scan", Files.Folder, "--since", "main");
    }

    private void Edit(string from, string to) => Files.Write("A.cs", File.ReadAllText(Files["A.cs"]).Replace(from, to));

    [Theory]
    [InlineData("public int Size => Count(\"a b\");")]
    [InlineData("long Size => Count(\"a b\");")]
    [InlineData("[Obsolete] int Size => Count(\"a b\");")]
    [InlineData("int Size => Count(\"ab\");")]
    public void A_change_to_a_signature_or_inside_a_string_is_a_change(string member)
    {
        Files.Write("C.cs", "class C { int Size => Count(\"a b\"); int Other => 1; }");
        Files.Commit("Add");

        Files.Write("C.cs", $"class C {{ {member} int Other => 1; }}");

        Assert.Equal(["C.Size"], Changed());
    }

    [Fact]
    public void A_change_to_one_accessor_is_none_to_the_other()
    {
        Files.Write("C.cs", "class C { int P { get => a; set => a = value; } }");
        Files.Commit("Add");

        Files.Write("C.cs", "class C { int P { get => b; set => a = value; } }");

        Assert.Equal(["C.P.get"], Changed());
    }

    private JsonNode Since() => Json("scan", Files.Folder, "--since", "main");

    private string[] Changed() => [.. Since()["files"].AsArray().SelectMany(file => Texts(file["procedures"], "name"))];
}
