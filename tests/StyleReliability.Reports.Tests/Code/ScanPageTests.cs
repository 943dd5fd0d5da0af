using System.Text.RegularExpressions;
using StyleReliability.Input;
using StyleReliability.Reports.Code;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Tests.Code;

public class ScanPageTests : ToolTests
{
    [Fact]
    public void The_page_opens_on_the_verdict_and_five_places()
    {
        foreach (var name in "ABCDEFG")
            Files.Write($"{name}.cs", Swallowing($"{name}"));

        var page = Page("--duplicates --min-score 0");

        Assert.Matches(
            """</h1>\s*<p class="lead good">Gate passed.</p>\s*<dl.*</dl>\s*<h2>Most worth fixing</h2>\s*<ol""",
            page
        );
        Assert.Equal(["A.cs:6", "B.cs:6", "C.cs:6", "D.cs:6", "E.cs:6"], ListedPlaces(page));
    }

    [Fact]
    public void What_fails_the_gate_comes_before_worse_code_that_the_baseline_accepts()
    {
        var branches = string.Concat(Enumerable.Range(0, 60).Select(i => $"if (Is{i}(a)) Run{i}(a);\n"));
        Files.Write("Old.cs", $"class Old {{ void M(int a) {{\n{branches}}} }}");
        Run("scan", Files.Folder, "--write-baseline", Files["baseline.json"]).Succeeded();
        Files.Write("Sync.cs", Swallowing("Sync"));

        var page = Page("--baseline baseline.json --fail-on warning");

        Assert.Equal(["Sync.cs:6", "Old.cs:1"], ListedPlaces(page));
        Assert.Equal(
            "Sync.cs:6",
            Assert.Single(Regex.Matches(page, """>([^<]*)</a> <b class="fails">""")).Groups[1].Value
        );
    }

    [Fact]
    public void The_page_of_a_change_says_so_above_its_figures()
    {
        Files.Write("A.cs", "class A { }");
        Files.Commit("Start");
        Files.Write("B.cs", Swallowing("B"));

        Assert.Matches("<p>These are the procedures that changed since HEAD.*</p>\\s*<dl", Page("--since HEAD"));
    }

    [Fact]
    public void With_no_gate_the_page_opens_on_the_overall_figure()
    {
        Files.Write("A.cs", "class A { void M() { Run(); } }");

        Assert.Contains("The code scores 100.0 out of 100. No gate is set.", Page("--scores"));
    }

    [Theory]
    [InlineData("scan Shop --duplicates")]
    [InlineData("forecast --code Shop")]
    [InlineData("forecast defects.csv --code Shop")]
    public void One_switch_leaves_the_source_out(string line)
    {
        File.Copy(Repository.At("samples/defects.csv"), Files["defects.csv"]);
        Files.Write("Shop/A.cs", Swallowing("A").Replace("catch { }", "catch { } Login(\"hunter2\");"));

        Assert.Contains("hunter2", Run(Words(line + " --format html")).Output);
        Assert.DoesNotContain("hunter2", Run(Words(line + " --format html --no-source")).Succeeded().Output);
    }

    [SkippableFact]
    public void A_link_to_a_file_that_is_no_source_is_not_quoted()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows lets only some users make links.");
        File.CreateSymbolicLink(Files["Link.cs"], Files.Write("token.txt", "// hunter2"));

        var page = Page("");

        Assert.Contains("Link.cs", page);
        Assert.DoesNotContain("hunter2", page);
    }

    [Fact]
    public void Lines_are_split_where_the_compiler_splits_them()
    {
        Files.Write("A.cs", "// a\r// b\u2028// c\r\nclass A { }");

        Assert.Equal("// a\n// b\n// c\nclass A { }", SourceCodeData.Usual.Read(ScannedFiles()).Files.Single()[1]);
    }

    // In gzip and Base64, each of these files takes some 44 characters.
    [Fact]
    public void The_last_files_are_left_out_where_the_page_is_full()
    {
        foreach (var name in "ABC")
            Files.Write($"{name}.cs", $"class {name} {{ }}");

        var code = new SourceCodeData(MaxPlainLength: 20, MaxLength: 100).Read(ScannedFiles());

        Assert.True(code.IsCompressed);
        Assert.Equal(["A.cs", "B.cs"], code.Files.Select(file => file[0]));
    }

    [Fact]
    public void A_file_that_is_gone_since_the_scan_is_left_out()
    {
        Files.Write("A.cs", "class A { }");
        var files = ScannedFiles();
        File.Delete(Files["A.cs"]);

        Assert.Empty(SourceCodeData.Usual.Read(files).Files);
    }

    private static string[] ListedPlaces(string page) =>
        [.. Regex.Matches(page, """<li><a href="#file=[^"]*">([^<]*)""").Select(match => match.Groups[1].Value)];

    private List<ScannedFile> ScannedFiles() =>
        Scanner.Run([Files.Folder], new(new Terminal(() => Stream.Null, Stream.Null, Stream.Null))).Files;

    private string Page(string options) => Run(["scan", Files.Folder, .. Words(options), "--format", "html"]).Output;
}
