using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Tests.Measuring;

public class SdkRazorCompilerTests : ScannerTestBase
{
    // Razor 6 ends a directive with its line, and no mask reaches into one.
    private const string OnlyForTheSdk = """"
        @attribute [Description("""
            Two lines
            """)]
        @code { void Send() { try { Run(); } catch { } } }
        """";

    [Fact]
    public void The_SDK_reads_what_the_bundled_parser_cannot()
    {
        var file = ScanFile("Page.razor", OnlyForTheSdk);

        Assert.Null(file.SyntaxError);
        Assert.Equal("Page.Send", file.Measure.OwnerOf(Assert.Single(file.Measure.Findings)));
    }

    [Fact]
    public void What_the_SDK_refuses_too_is_flagged_at_its_line() =>
        Assert.Equal(2, ScanFile("Page.razor", "<p></p>\n@* old\n@code { void M() { } }").SyntaxError);

    [Fact]
    public void An_earlier_edition_does_not_ask_the_SDK()
    {
        const string page = "@code { RenderFragment<int> Row => i => @<text>@i</text>; }";

        Assert.NotNull(ScanFile("Page.razor", page, Defaults with { Edition = Edition.Find(2) }).SyntaxError);
    }

    [Fact]
    public void A_machine_without_an_SDK_has_no_compiler() => Assert.Null(SdkRazorCompiler.FindIn(Files["sdk"]));

    [Fact]
    public void An_SDK_whose_compiler_does_not_load_is_passed_over()
    {
        Files.Write(
            "sdk/99.0.100/Sdks/Microsoft.NET.Sdk.Razor/source-generators/Microsoft.CodeAnalysis.Razor.Compiler.dll",
            "no assembly"
        );

        Assert.Null(SdkRazorCompiler.FindIn(Files["sdk"]));
    }
}
