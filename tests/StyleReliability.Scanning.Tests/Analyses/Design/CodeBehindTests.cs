namespace StyleReliability.Scanning.Tests.Analyses.Design;

/// <summary>A type with two groups of methods that share nothing.</summary>
public class CodeBehindTests : ToolTests
{
    private const string Members = """
        int volume, page;
        void Louder() => volume++;
        void Softer() => volume--;
        void Mute() => volume = 0;
        void Next() => page++;
        void Back() => page--;
        void Home() => page = 0;
        """;

    public CodeBehindTests() => Files.Write(".editorconfig", "[*.cs]\nstylerel.max_incohesive_statements = 3");

    [Theory]
    [InlineData("Reader.xaml.cs", "partial class Reader")]
    [InlineData("Reader.razor.cs", "partial class Reader")]
    [InlineData("Reader.cs", "class Reader : Form")]
    public void The_handlers_of_a_view_cannot_move(string file, string header) => Assert.Empty(RulesOf(file, header));

    [Fact]
    public void Those_of_another_class_can() =>
        Assert.Equal(["SR1006"], RulesOf("Reader.cs", "partial class Reader : Device"));

    private string[] RulesOf(string file, string header)
    {
        Files.Write(file, $"{header} {{\n{Members}\n}}");
        return [.. Rules(Json("scan", Files.Folder, "--design"))];
    }
}
