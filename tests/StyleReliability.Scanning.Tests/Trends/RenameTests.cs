namespace StyleReliability.Scanning.Tests.Trends;

/// <summary>Each empty catch costs one point. February adds one, so that the figures move.</summary>
public class RenameTests : ToolTests
{
    private static readonly string[] NewFile = ["New.cs -1 Add a file"];

    public RenameTests()
    {
        Files.Write("Old/Bad.cs", Class("Bad", catches: 9));
        Files.Write("Old/Good.cs", "class Good\n{\n    void M() => Run();\n}\n");
        Files.Write("Large.cs", Class("Large", catches: 0) + string.Concat(Enumerable.Repeat("// Words\n", 200)));
        Files.Commit("Start", "2026-01-10");
    }

    [Fact]
    public void A_rename_is_no_cause()
    {
        Move("Old/Bad.cs", "Old/Worse.cs");

        Assert.Equal(NewFile, CausesWithNewFile());
    }

    [Fact]
    public void Moving_a_folder_is_no_cause()
    {
        Directory.Move(Files["Old"], Files["Moved"]);
        Commit("Move");

        Assert.Equal(NewFile, CausesWithNewFile());
    }

    [Fact]
    public void Swapping_two_names_in_one_commit_is_no_cause()
    {
        File.Move(Files["Old/Bad.cs"], Files["Spare"]);
        File.Move(Files["Old/Good.cs"], Files["Old/Bad.cs"]);
        Move("Spare", "Old/Good.cs");

        Assert.Equal(NewFile, CausesWithNewFile());
    }

    [Fact]
    public void Passing_a_name_on_in_one_commit_is_no_cause()
    {
        File.Move(Files["Old/Good.cs"], Files["Old/Best.cs"]);
        Move("Old/Bad.cs", "Old/Good.cs");

        Assert.Equal(NewFile, CausesWithNewFile());
    }

    [Fact]
    public void A_copy_whose_original_goes_later_is_no_cause()
    {
        File.Copy(Files["Old/Bad.cs"], Files["Copy.cs"]);
        Commit("Copy");
        File.Delete(Files["Old/Bad.cs"]);
        Commit("Delete");

        Assert.Equal(NewFile, CausesWithNewFile());
    }

    [Fact]
    public void Renaming_the_class_with_its_file_is_no_cause()
    {
        Files.Write("Old/Bad.cs", Class("Bad", catches: 9).Replace("class Bad", "namespace Shop.Orders;\nclass Worse"));
        Move("Old/Bad.cs", "Worse.cs");

        Assert.Equal(NewFile, CausesWithNewFile());
    }

    [Fact]
    public void An_edit_between_two_renames_is_blamed_for_its_own_points()
    {
        Move("Old/Bad.cs", "Second.cs");
        Files.Write("Second.cs", Class("Bad", catches: 11));
        Commit("Swallow two more");
        Move("Second.cs", "Third.cs");

        Assert.Equal(["Third.cs -2 Swallow two more"], Causes());
    }

    [Fact]
    public void A_reformatting_is_not_blamed_for_a_smaller_edit()
    {
        Files.Write("Old/Bad.cs", Class("Bad", catches: 10));
        Commit("Swallow one more");
        Files.Write("Old/Bad.cs", Class("Bad", catches: 10).Replace("\n", " \n"));
        Commit("Reformat");

        Assert.Equal(["Old/Bad.cs -1 Swallow one more"], Causes());
    }

    [Fact]
    public void A_rename_that_changes_more_lines_is_not_blamed_for_a_smaller_edit()
    {
        Files.Write("Old/Bad.cs", Class("Bad", catches: 10));
        Commit("Swallow one more");
        File.AppendAllText(Files["Old/Bad.cs"], string.Concat(Enumerable.Repeat("\n", 30)));
        Move("Old/Bad.cs", "Worse.cs");

        Assert.Equal(["Worse.cs -1 Swallow one more"], Causes());
    }

    [Fact]
    public void A_rename_is_blamed_for_the_edit_that_came_with_it()
    {
        Files.Write("Old/Bad.cs", Class("Bad", catches: 10));
        Move("Old/Bad.cs", "Worse.cs");
        File.AppendAllText(Files["Worse.cs"], string.Concat(Enumerable.Repeat("\n", 30)));
        Commit("Add blank lines");

        Assert.Equal(["Worse.cs -1 Rename"], Causes());
    }

    [Fact]
    public void A_file_that_moves_out_of_the_scanned_folder_is_a_cause()
    {
        Move("Old/Bad.cs", "Bad.cs");

        Assert.Equal(["Bad.cs 9 Rename"], Causes("Old"));
    }

    private static string Class(string name, int catches) =>
        $"class {name}\n{{\n    void Start() => Run();\n"
        + string.Concat(
            Enumerable
                .Range(0, catches)
                .Select(i => $"    void Step{i}()\n    {{\n        try {{ Run{i}(); }}\n        catch {{ }}\n    }}\n")
        )
        + "}\n";

    private void Commit(string subject) => Files.Commit(subject, "2026-02-10");

    private void Move(string from, string to)
    {
        File.Move(Files[from], Files[to]);
        Commit("Rename");
    }

    private string[] CausesWithNewFile()
    {
        Files.Write(
            "New.cs",
            "class New { void Run() { try { if (a) if (b) F(G(H(a, b), H(b, a)), G(a, b)); } catch { } } }"
        );
        Commit("Add a file");
        Assert.DoesNotContain(Texts(Json("trend", Files.Folder)["ratingMoves"][0]["files"], "path"), path =>
            path != "New.cs"
        );
        return Causes();
    }

    private string[] Causes(string folder = "") =>
        [
            .. Json("trend", Files[folder])["moves"]
                [0]["files"]
                .AsArray()
                .Select(file => $"{file["path"]} {-(double)file["points"]} {file["subject"]}"),
        ];
}
