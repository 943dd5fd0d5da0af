namespace StyleReliability.Scanning.Tests.Changes;

public class BaseRevisionFilesTests : ToolTests
{
    [Fact]
    public void A_change_inside_a_submodule_is_seen_and_its_old_code_is_not()
    {
        using var library = new Scratch();
        library.Write("Old.cs", Swallowing("Old"));
        library.Commit("Start");
        Files.Commit("Start");
        Files.Run("git", "-c", "protocol.file.allow=always", "submodule", "add", library.Folder, "lib").Succeeded();
        Files.Commit("Add the library");
        Files.Write("lib/Old.cs", Swallowing("Old") + Swallowing("New"));

        Assert.Equal(["New.M"], Changed(Files.Folder, "HEAD"));
        Assert.Equal(["Old.M", "New.M"], Changed(Files.Folder, "HEAD~1"));
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_path_through_a_link_is_compared(bool isInside)
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        using var elsewhere = new Scratch();
        Files.Write("src/A.cs", Swallowing("Old"));
        Files.Commit("Start");
        Files.Write("src/A.cs", Swallowing("Old") + Swallowing("New"));

        var link = Directory.CreateSymbolicLink((isInside ? Files : elsewhere)["link"], Files["src"]);

        Assert.Equal(["New.M"], Changed(link.FullName, "HEAD"));
    }

    [Fact]
    public void A_path_in_the_wrong_case_is_put_as_the_disk_has_it() =>
        Assert.Equal(
            Files.Write("Src/Shop/A.cs", ""),
            Input
                .Files.Paths.AsOnDisk(Files["src/SHOP/a.cs"])
                .Replace('\\', '/')
                .Replace(Files.Folder.Replace('\\', '/') + "/", Files.Folder + Path.DirectorySeparatorChar)
        );

    [Fact]
    public void An_unstaged_rename_keeps_old_findings_old()
    {
        Files.Write("A.cs", Swallowing("A", "One") + Swallowing("B", "Two"));
        Files.Commit("Start");
        File.Delete(Files["A.cs"]);
        Files.Write(
            "Moved/Renamed.cs",
            Swallowing("A", "One") + Swallowing("B", "Two") + "class C { void Added() => F(); }"
        );
        Files.Write("Other.cs", "class Other\n{\n    int Count() => 1;\n}");

        Assert.Equal(["C.Added", "Other.Count"], Changed(Files.Folder, "HEAD"));
    }

    [Fact]
    public void An_imported_finding_on_an_old_line_is_old()
    {
        Files.Write(".editorconfig", "[*.cs]\nstylerel.import.CA1051 = modularity, 1");
        Files.Write("A.cs", "class A\n{\n    public int Old;\n}");
        Files.Commit("Start");
        Files.Write("A.cs", "class A\n{\n    public int New;\n    public int Old;\n}");
        static string At(int line) =>
            $$"""{ "ruleId": "CA1051", "message": { "text": "m" }, "locations": [{ "physicalLocation": { "artifactLocation": { "uri": "A.cs" }, "region": { "startLine": {{line}} } } }] }""";
        var log = Files.Write("build.sarif", $$"""{ "runs": [{ "results": [{{At(3)}}, {{At(4)}}] }] }""");

        Assert.Equal(
            ["3"],
            Texts(Json("scan", Files.Folder, "--since", "HEAD", "--import", log)["files"][0]["findings"], "line")
        );
    }

    [Theory]
    [InlineData("v1.0")]
    [InlineData("release")]
    public void The_advised_fetch_works_for_an_annotated_tag_and_for_a_branch(string name)
    {
        using var origin = new Scratch();
        origin.Write("A.cs", Swallowing("A"));
        origin.Commit("Start");
        origin
            .Run("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "tag", "-a", "v1.0", "-m", "First")
            .Succeeded();
        origin.Run("git", "branch", "release").Succeeded();
        origin.Commit("Next");
        Files.Run("git", "clone", "--depth=1", "--no-tags", new Uri(origin.Folder).AbsoluteUri, ".").Succeeded();

        var advice = Run("scan", Files.Folder, "--since", name).Error.Split("'git ")[1].Split('\'')[0];
        Files.Run("git", advice.Split(' ')).Succeeded();

        Assert.Empty(Changed(Files.Folder, name));
    }

    private static string[] Changed(string path, string reference) =>
        [
            .. Json("scan", path, "--since", reference)["files"]
                .AsArray()
                .SelectMany(file => Texts(file["procedures"], "name")),
        ];
}
