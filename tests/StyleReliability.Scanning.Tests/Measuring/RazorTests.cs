using System.Text.Json.Nodes;

namespace StyleReliability.Scanning.Tests.Measuring;

public class RazorTests : ToolTests
{
    [Theory]
    [InlineData("Page.razor", "code")]
    [InlineData("Page.cshtml", "functions")]
    public void Members_are_measured_at_the_files_own_places(string name, string directive)
    {
        var file = Scan(
            name,
            $"<h1>Größe</h1>\r\n@{directive} "
                + $"{{\r\n    void Send()\r\n    {{\r\n        try {{ Run(); }} catch {{ }}\r\n    }}\r\n}}\r\n"
        );

        Assert.Equal(
            "Page.Send 3 4 2",
            $"{file["procedures"][0]["name"]} {file["procedures"][0]["line"]} {file["procedures"][0]["lines"]} "
                + $"{file["statements"]}"
        );
        Assert.Equal(
            "SR2008 5 24",
            $"{file["findings"][0]["rule"]} {file["findings"][0]["line"]} {file["findings"][0]["column"]}"
        );
        Assert.Equal(7, (int)file["lines"]);
    }

    [Fact]
    public void Code_blocks_and_control_structures_are_one_procedure()
    {
        var file = Scan(
            "List.cshtml",
            "@model Cart\n@{ var total = 0; }\n@foreach (var item in Model.Items)\n{\n    <li>@item.Name</li>\n    "
                + "@if (item.IsNew) { <b>New</b> } else { total++; }\n}"
        );

        var procedure = Assert.Single(file["procedures"].AsArray());
        Assert.Equal(
            "List.Markup 2 4 3",
            $"{procedure["name"]} {procedure["line"]} {procedure["statements"]} {procedure["cyclomatic"]}"
        );
        Assert.Empty(file["findings"].AsArray());
    }

    [Fact]
    public void Markup_and_plumbing_do_not_count()
    {
        var file = Scan(
            "_Plain.razor",
            "@page \"/\"\n@using Shop\n@inject IClock Clock\n@rendermode InteractiveServer\n@* @code { void M() { "
                + "} } *@\n<p @onclick=\"() => Go(37 * n)\">if (x) { me@example.com @Clock.Now } it's</p>"
        );

        Assert.Equal(
            (0, 0.0, null),
            ((int)file["statements"], (double)file["halstead"]["volume"], file["syntaxErrorLine"])
        );
    }

    [Fact]
    public void Markup_inside_code_is_no_error_and_no_empty_block()
    {
        var file = Scan(
            "Page.razor",
            "@try { Run(); } catch { <p>Failed</p> }\n@code {\n    RenderFragment Head => @<h1>@title</h1>;\n    "
                + "string s = \"}\";\n    void M() { <p>Hi</p> }\n}"
        );

        Assert.Null(file["syntaxErrorLine"]);
        Assert.Empty(file["findings"].AsArray());
        Assert.Equal(["Page.Head", "Page.M", "Page.Markup"], Texts(file["procedures"], "name").Order());
    }

    [Fact]
    public void A_block_that_is_never_closed_is_flagged() =>
        Assert.NotNull(Scan("Page.razor", "<p></p>\n@code {\n    void M() { F(); }")["syntaxErrorLine"]);

    [Fact]
    public void The_settings_and_suppressions_of_CSharp_hold()
    {
        Files.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.SR2008.severity = error");

        var file = Scan(
            "Page.razor",
            "@code {\n    void A() { try { F(); } catch { } }\n#pragma warning disable SR2008\n    void B() { try "
                + "{ F(); } catch { } }\n}"
        );

        Assert.Equal(["error"], Texts(file["findings"], "severity"));
    }

    [Fact]
    public void Since_sees_only_the_changed_member()
    {
        const string page = "<p>@n</p>\n@code {\n    void A() { try { F(); } catch { } }\n    void B() => F(1);\n}";
        Files.Write("Page.razor", page);
        Files.Commit("Start");
        Files.Write("Page.razor", "<h1>New</h1>\n" + page.Replace("F(1)", "F(2)"));

        Assert.Equal(
            ["Page.B"],
            Texts(Json("scan", Files.Folder, "--since", "HEAD")["files"][0]["procedures"], "name")
        );
    }

    private JsonNode Scan(string name, string text) => Json("scan", Files.Write(name, text))["files"][0];
}
