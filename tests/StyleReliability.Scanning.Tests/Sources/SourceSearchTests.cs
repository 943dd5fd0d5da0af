namespace StyleReliability.Scanning.Tests.Sources;

public class SourceSearchTests : ScannerTestBase
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Build_output_and_what_git_ignores_are_left_out(bool isRepository)
    {
        foreach (var path in new[] { "src/A.cs", "bin/B.cs", "src/obj/C.cs", "vendor/D.cs", "src/Old/E.cs", "F.g.cs" })
            Files.Write(path, ClassWithEmptyCatch("A"));
        Files.Write(".gitignore", "vendor/\n");
        if (isRepository)
            Files.Commit("Start");

        var scan = ScanFolder(Defaults with { Excludes = ["Old"] });

        Assert.Equal(["src/A.cs"], PathsOf(scan));
        Assert.Equal(["generated", "excluded"], scan.Skipped.Select(file => file.Reason));
        Assert.Equal(["D.cs"], PathsOf(ScanPath(Files["vendor"])));
    }

    [Fact]
    public void A_source_folder_may_be_named_like_build_output()
    {
        Files.Write("App/App.csproj", "<Project />");
        foreach (var folder in new[] { "Formats/Obj", "Formats/bin", "Obj", "obj", "Sub/Bin/Debug" })
            Files.Write($"App/{folder}/A.cs", ClassWithEmptyCatch("A"));

        Assert.Equal(["App/Formats/Obj/A.cs", "App/Formats/bin/A.cs", "App/Obj/A.cs"], PathsOf(ScanFolder()));
    }
}
