using StyleReliability.Metrics.Razor;

namespace StyleReliability.Metrics.Tests.Razor;

public class SiblingMaskTests
{
    private const int Rows = 450;

    [Theory]
    [InlineData("A.razor", "", "")]
    [InlineData("A.cshtml", "", "")]
    [InlineData("A.razor", "@{ <div>", "</div> }")]
    [InlineData("A.cshtml", "@{ <div>", "</div> }")]
    public void A_long_row_of_elements_keeps_all_its_code(string path, string before, string after)
    {
        var text = before + Repeat("<div title=\"@a\">@if (b) { <p>c</p> }</div><br>\n") + after;

        Assert.NotNull(SiblingMask.Apply(text));
        Assert.Equal(Rows, CountIn(path, text, "if (b) {"));
    }

    [Fact]
    public void Elements_that_stand_in_code_are_left_alone() =>
        Assert.Null(SiblingMask.Apply($"<div>@{{ List<int> a; {Repeat("<p>a</p> F();\n")} }}</div>"));

    [Fact]
    public void Code_that_a_quoted_brace_makes_look_like_markup_is_still_read() =>
        Assert.Equal(Rows, CountIn("A.razor", $"@{{ var end = '}}'; {Repeat("<p>a</p> F();\n")} }}", "F();"));

    [Fact]
    public void Code_after_thousands_of_lines_of_markup_keeps_its_line()
    {
        var text = Repeat("<p>\r\na\r\n</p>\r\n\r\n\r\n") + "@code {\r\n    void Last() { }\r\n}";

        var file = new RazorFile(
            "A.razor",
            text,
            RazorCode.FromDocument(BundledRazorParser.Parse("A.razor", text), text)
        );

        Assert.Equal(5 * Rows + 2, file.LineOf(file.CSharp.IndexOf("Last", StringComparison.Ordinal)));
        Assert.Contains("\n    void Last", file.CSharp);
    }

    private static string Repeat(string row) => string.Concat(Enumerable.Repeat(row, Rows));

    private static int CountIn(string path, string text, string code)
    {
        var found = RazorCode.FromDocument(BundledRazorParser.Parse(path, text), text);
        Assert.Null(found.ErrorPosition);
        return string.Concat(found.Blocks.Select(span => text[span.Start..span.End])).Split(code).Length - 1;
    }
}
