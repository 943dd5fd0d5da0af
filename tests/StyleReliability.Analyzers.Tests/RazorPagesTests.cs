namespace StyleReliability.Analyzers.Tests;

public class RazorPagesTests
{
    [Fact]
    public async Task Code_after_the_CSharp_of_today_is_analyzed()
    {
        const string page = """"
            @code {
                string Sign(int n) => n switch { < 0 => "less", _ => "more" };
                const string Json = """
                    }
                    """;
                void Send() { try { Run(); } catch { } }
            }
            """";
        var project = TestProject
            .Of(("A.cs", "class A { }"))
            .AddAdditionalDocument("Page.razor", page, filePath: Path.Combine(Path.GetTempPath(), "Page.razor"))
            .Project;

        var found = Assert.Single(await project.AnalyzeAsync(), found => found.Id == "SR2008");

        Assert.Equal(page.IndexOf("catch", StringComparison.Ordinal), found.Location.SourceSpan.Start);
    }
}
