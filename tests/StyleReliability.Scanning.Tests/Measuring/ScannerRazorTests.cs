using StyleReliability.Metrics.Configuration;
using StyleReliability.Scanning.Changes;

namespace StyleReliability.Scanning.Tests.Measuring;

public class ScannerRazorTests : ScannerTestBase
{
    [Theory]
    [InlineData("Page.razor", "code")]
    [InlineData("Page.cshtml", "functions")]
    public void Members_are_measured_at_the_files_own_places(string name, string directive)
    {
        var page = $$"""
            <h1>Größe</h1>
            @{{directive}} {
                void Send()
                {
                    try { Run(); } catch { }
                }
            }

            """;

        var measure = ScanFile(name, page.ReplaceLineEndings("\r\n")).Measure;

        var procedure = Assert.Single(measure.Procedures);
        var finding = Assert.Single(measure.Findings);
        Assert.Equal(("Page.Send", 3, 4), (procedure.Name, procedure.Line, procedure.Lines));
        Assert.Equal(("SR2008", 5, 24), (finding.Rule, finding.Start.Line, finding.Start.Column));
        Assert.Equal((2, 7), (measure.Statements, measure.Lines));
    }

    [Fact]
    public void Code_blocks_and_control_structures_are_one_procedure()
    {
        var file = ScanFile(
            "List.cshtml",
            """
            @model Cart
            @{ var total = 0; }
            @foreach (var item in Model.Items)
            {
                <li>@item.Name</li>
                @if (item.IsNew) { <b>New</b> } else { total++; }
            }
            """
        );

        var procedure = Assert.Single(file.Measure.Procedures);
        Assert.Equal(("List.Markup", 2), (procedure.Name, procedure.Line));
        Assert.Equal((4, 3), (procedure.Statements, procedure.Cyclomatic));
        Assert.Empty(file.Measure.Findings);
    }

    [Fact]
    public void Markup_and_plumbing_do_not_count()
    {
        var file = ScanFile(
            "_Plain.razor",
            """
            @page "/"
            @using Shop
            @inject IClock Clock
            @rendermode InteractiveServer
            @* @code { void M() { } } *@
            <p @onclick="() => Go(37 * n)">if (x) { me@example.com @Clock.Now } it's</p>
            """
        );

        Assert.Equal(0, file.Measure.Statements);
        Assert.Equal(0, file.Measure.Halstead.Volume);
        Assert.Null(file.SyntaxError);
    }

    [Fact]
    public void Markup_inside_code_is_no_error_and_no_empty_block()
    {
        var file = ScanFile(
            "Page.razor",
            """
            @try { Run(); } catch { <p>Failed</p> }
            @code {
                RenderFragment Head => @<h1>@title</h1>;
                string s = "}";
                void M() { <p>Hi</p> }
            }
            """
        );

        Assert.Null(file.SyntaxError);
        Assert.Empty(file.Measure.Findings);
        Assert.Equal(["Page.Head", "Page.M", "Page.Markup"], ProcedureNamesOf(file).Order());
    }

    [Fact]
    public void A_block_that_is_never_closed_is_flagged()
    {
        var file = ScanFile(
            "Page.razor",
            """
            <p></p>
            @code {
                void M() { F(); }
            """
        );

        Assert.NotNull(file.SyntaxError);
    }

    [Fact]
    public void The_settings_and_suppressions_of_CSharp_hold()
    {
        Files.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.SR2008.severity = error");

        var file = ScanFile(
            "Page.razor",
            """
            @code {
                void A() { try { F(); } catch { } }
            #pragma warning disable SR2008
                void B() { try { F(); } catch { } }
            }
            """
        );

        Assert.Equal(Severity.Error, Assert.Single(file.Measure.Findings).Severity);
    }

    [Fact]
    public void A_change_holds_only_the_changed_member()
    {
        const string page = """
            <p>@n</p>
            @code {
                void A() { try { F(); } catch { } }
                void B() => F(1);
            }
            """;
        Files.Write("Page.razor", page);
        Files.Commit("Start");
        Files.Write("Page.razor", "<h1>New</h1>\n" + page.Replace("F(1)", "F(2)"));

        var change = ChangedCode.Since("HEAD", ScanFolder(), Defaults);

        Assert.Equal(["Page.B"], ProcedureNamesOf(Assert.Single(change.Scan.Files)));
    }
}
