namespace StyleReliability.Scanning.Tests.Sources;

/// <summary>Which files are the team's code, and which of those are tests.</summary>
public class OwnCodeTests : ToolTests
{
    private const string Migration =
        "class Add : Migration { protected override void Up(MigrationBuilder b) { try { F(); } catch { } } }";

    [Fact]
    public void A_source_folder_may_be_named_like_build_output()
    {
        Files.Write("App/App.csproj", "<Project />");
        foreach (var folder in new[] { "Formats/Obj", "Formats/bin", "Obj", "obj", "Sub/Bin/Debug" })
            Files.Write($"App/{folder}/A.cs", Swallowing("A"));

        Assert.Equal(["App/Formats/Obj/A.cs", "App/Formats/bin/A.cs", "App/Obj/A.cs"], Paths());
    }

    [Fact]
    public void Migrations_and_the_sources_of_packages_are_left_out_and_named()
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Write("Add.cs", Migration);
        Files.Write("packages/tiny.ioc/1.2.0/contentFiles/cs/any/Ioc.cs", Swallowing("Ioc"));

        Assert.Equal(["migration", "from a package"], Texts(Json("scan", Files.Folder)["skipped"], "reason"));
        Assert.Contains(
            "1 line of Entity Framework migrations and 1 file from NuGet packages",
            Run("scan", Files.Folder).Output.Replace('\n', ' ')
        );
    }

    [Fact]
    public void A_migration_that_is_written_by_hand_counts()
    {
        Files.Write("Add.cs", Migration.Replace("MigrationBuilder b", ""));

        Assert.Equal(["SR2008"], Rules(Json("scan", Files.Folder)));
    }

    [Fact]
    public void A_migration_alone_can_be_scanned() =>
        Assert.Empty(Rules(Json("scan", Files.Write("Add.cs", Migration))));

    [Fact]
    public void A_failure_of_git_is_a_visible_warning()
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Commit("Start");
        Files.Variables["GIT_TEST_ASSUME_DIFFERENT_OWNER"] = "1";
        Files.Variables["GIT_CONFIG_GLOBAL"] = Files.Write("empty.config", "");
        Files.Variables["GIT_CONFIG_NOSYSTEM"] = "1";

        Assert.Contains("git failed (fatal: detected dubious ownership", RunInFolder("scan", "--format", "json").Error);
        Assert.Equal(2, RunInFolder("scan", "--since", "HEAD").ExitCode);
    }

    [Theory]
    [InlineData("[Ll]egacy")]
    [InlineData("*.cs !Keep.cs")]
    [InlineData("src/** !src/Keep.cs")]
    [InlineData("src !src/Keep.cs")]
    [InlineData("src/* !src/Legacy/")]
    [InlineData("A[!0-4].cs")]
    [InlineData("/A?.cs")]
    [InlineData("**/Legacy/**/B.cs")]
    [InlineData("B.cs/ legacy/")]
    [InlineData("src/**/*.cs !**/[A-K]eep.cs s*c/L*y")]
    public void Exclude_agrees_with_git(string patterns)
    {
        string[] files =
        [
            "A1.cs",
            "A7.cs",
            "Z/Keep.cs",
            "lib/legacy/B.cs",
            "src/A7.cs",
            "src/Keep.cs",
            "src/Legacy/B.cs",
            "src/Legacy/Deep/B.cs",
        ];
        foreach (var file in files)
            Files.Write(file, "class A { }");
        Files.Commit("Start");
        var ignore = Files.Write("patterns", patterns.Replace(' ', '\n'));

        var ignored = Files
            .Run(
                "git",
                [
                    "-c",
                    $"core.excludesFile={ignore}",
                    "-c",
                    "core.ignorecase=false",
                    "check-ignore",
                    "--no-index",
                    .. files,
                ]
            )
            .Output.Split('\n');

        Assert.Equal(
            files.Except(ignored),
            Paths([.. patterns.Split(' ').SelectMany(pattern => new[] { "--exclude", pattern })])
        );
    }

    [Fact]
    public void An_interface_in_another_file_chose_its_methods()
    {
        const string list = "(int a, int b, int c, int d, int e, int f, int g, int h)";
        Files.Write("ILabels.cs", $"interface ILabels {{ void Print{list}; }}");
        Files.Write(
            "Paper.cs",
            $"class Paper : ILabels {{ public void Print{list} {{ }}\npublic void Own{list} {{ }} }}"
        );
        Files.Write("Other.cs", $"class Other : IFromPackage {{ public void Print{list} {{ }} }}");

        var files = Json("scan", Files.Folder)["files"].AsArray();

        Assert.Equal(
            ["ILabels.cs 1", "Paper.cs 2"],
            files.SelectMany(file => Texts(file["findings"], "line").Select(line => $"{file["path"]} {line}"))
        );
    }

    [Fact]
    public void Product_and_test_code_are_shown_apart()
    {
        WriteProductAndTests();

        var scan = Json("scan", Files.Folder);

        Assert.Equal(["true", "true", "false", "true", "true"], Texts(scan["files"], "test"));
        Assert.Equal(2200 / 27.0, (double)scan["summary"]["product"]["scores"]["structure"], 9);
        Assert.Equal(4, (int)scan["summary"]["tests"]["statements"]);
        Assert.Matches(@"Product +2 .*\n +Tests +4 ", Run("scan", Files.Folder).Output);
    }

    // The structure score is 83.9 with the tests and 81.5 without.
    [Fact]
    public void A_gate_counts_tests_unless_they_are_excluded()
    {
        WriteProductAndTests();
        int Gate(params string[] options) => Run(["scan", Files.Folder, "--min-structure", "83", .. options]).ExitCode;

        Assert.Equal((0, 1), (Gate(), Gate("--exclude-tests")));
        Files.Write("stylerel.json", """{ "excludeTests": true }""");
        Assert.Equal(1, Gate());
    }

    [Fact]
    public void Hotspots_leave_tests_out_of_the_table_and_mark_them_in_JSON()
    {
        WriteProductAndTests();
        Files.Commit("Start");

        Assert.DoesNotContain("Fake.cs", Run("hotspots", Files.Folder).Output);
        Assert.Contains("Fake.cs", Run("hotspots", Files.Folder, "--include-tests").Output);
        Assert.Equal(4, Texts(Json("hotspots", Files.Folder)["files"], "test").Count(test => test == "true"));
    }

    private void WriteProductAndTests()
    {
        const string helper = "class Fake { void M() => F(); }";
        Files.Write(
            "Checks/Checks.csproj",
            """<Project><ItemGroup><PackageReference Include="xunit" /></ItemGroup></Project>"""
        );
        Files.Write("Checks/Fake.cs", helper);
        Files.Write("Inline.cs", "class Inline { [Fact] void M() => F(); }");
        Files.Write("Latest/A.cs", Swallowing("A"));
        Files.Write("Shop.UnitTests/Fake.cs", helper);
        Files.Write("test/Fake.cs", helper);
    }

    private string[] Paths(params string[] options) => Texts(Json(["scan", Files.Folder, .. options])["files"], "path");
}
