using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Razor;

namespace StyleReliability.Metrics.Tests.Razor;

/// <summary>The bundled parser alone, with no SDK to fall back on. SDK 10's compiler says which samples are valid.</summary>
public class RazorPageTests
{
    private const string Swallows = "void Last() { try { Run(); } catch { } }";

    [Fact]
    public void A_relational_pattern_may_start_a_switch() =>
        AssertReadsPastMembers(
            """
            string Sign(int n) => n switch
            {
                <int.MaxValue => "less",
                _ => "most"
            };
            """
        );

    [Fact]
    public void A_comparison_may_follow_a_brace() =>
        AssertReadsPastMembers(
            """
            bool Few(int n) => n switch { _ => 1 } < 3;
            """
        );

    [Fact]
    public void A_switch_may_start_with_a_default_value() =>
        AssertReadsPastMembers(
            """
            int Rank(int n) => n switch { default(int) => 1, < 0 => 2 };
            """
        );

    [Fact]
    public void A_case_label_may_hold_a_property_pattern() =>
        AssertReadsPastMembers(
            """
            void Go(string s) { switch (s) { case { Length: < 2 }: break; } }
            """
        );

    [Fact]
    public void An_interpolation_hole_may_span_lines() =>
        AssertReadsPastMembers(
            """
            string Count => $"a {n switch {
                1 => "one",
                _ => "many"
            }} b";
            """
        );

    [Fact]
    public void A_string_in_a_hole_may_hold_a_brace() =>
        AssertReadsPastMembers(
            """
            string End => $"{(open ? "}" : "<b>")}";
            """
        );

    [Fact]
    public void A_raw_string_may_hold_braces_and_tags() =>
        AssertReadsPastMembers(
            """"
            const string Json = """
                } <p> @x "
                """;
            """"
        );

    [Fact]
    public void A_raw_string_may_be_interpolated() =>
        AssertReadsPastMembers(
            """"
            string Json => $$"""
                { "a": {{n}} } }
                """;
            """"
        );

    [Fact]
    public void A_raw_string_may_be_UTF8() =>
        AssertReadsPastMembers(
            """"
            byte[] End = """ " } """u8.ToArray();
            """"
        );

    [Fact]
    public void A_verbatim_interpolated_string_may_follow_a_brace() =>
        AssertReadsPastMembers(
            """
            string[] Folders = { @$"{root}\", "}" };
            """
        );

    [Fact]
    public void An_escaped_name_may_be_compared() =>
        AssertReadsPastMembers(
            """
            bool Few(int @class) { var few = @class < 3; return few; }
            """
        );

    [Fact]
    public void A_statement_may_start_with_an_escaped_name() =>
        AssertReadsPastMembers(
            """
            void Reset(int @class) { @@class = 1; }
            """
        );

    [Fact]
    public void Collection_expressions_and_list_patterns_are_code() =>
        AssertReadsPastMembers(
            """
            int[] All = [1, .. rest];
            int First(int[] a) => a switch { [< 0, ..] => 1, _ => 2 };
            """
        );

    [Fact]
    public void Comments_may_hold_braces_and_tags() =>
        AssertReadsPastMembers(
            """
            // } <p>
            /* } </div> @x */
            """
        );

    [Fact]
    public void Both_branches_of_an_if_directive_may_open_a_block() =>
        AssertReadsPastMembers(
            """
            #if DEBUG
            void Log() {
            #else
            void Log(int level) {
            #endif
            }
            """
        );

    [Fact]
    public void An_inactive_branch_may_be_prose() =>
        AssertReadsPastMembers(
            """
            #if false
            Don't call this.
            #endif
            """
        );

    [Fact]
    public void A_region_may_have_any_name() =>
        AssertReadsPastMembers(
            """
            #region Don't { <b>
            #endregion
            """
        );

    [Fact]
    public void A_text_template_is_a_value() =>
        AssertReadsPastMembers(
            """
            RenderFragment<int> Row => i => @<text>@i</text>;
            """
        );

    [Fact]
    public void An_empty_template_is_a_value() =>
        AssertReadsPastMembers(
            """
            RenderFragment Nothing => @<text></text>;
            """
        );

    [Fact]
    public void A_template_may_follow_a_Razor_comment() =>
        AssertReadsPastMembers(
            """
            RenderFragment Gap => @* spacer *@ @<br/>;
            """
        );

    [Fact]
    public void An_expression_may_hold_a_comparison_and_a_raw_string() =>
        AssertReadsPastMarkup(
            """"
            <p>@(n < 0 ? """ ( " """ : "")</p>
            """"
        );

    [Fact]
    public void A_call_may_take_a_raw_string() =>
        AssertReadsPastMarkup(
            """"
            <p>@Format("""
                ( <b>
                """)</p>
            """"
        );

    [Fact]
    public void A_component_may_have_a_variable_named_section() =>
        AssertReadsPastMarkup(
            """
            @foreach (var section in sections) { <p>@section.Name</p> }
            """
        );

    [Fact]
    public void Markup_that_looks_like_CSharp_stays_markup() =>
        AssertReadsPastMarkup(
            """"
            @if (shown) { <p>""" it's</p> }
            <style>
            #id { color: red }
            </style>
            """"
        );

    [Fact]
    public void A_raw_string_that_never_ends_is_an_error() =>
        AssertIsFlagged(
            """"
            @code { string s = """
            }
            """"
        );

    [Fact]
    public void An_expression_that_never_ends_is_an_error() =>
        AssertIsFlagged(
            """
            <p>@Format(1</p>
            @code { }
            """
        );

    [Fact]
    public void A_Razor_comment_that_never_ends_is_an_error() =>
        AssertIsFlagged(
            """
            @* old
            @code { void M() { } }
            """
        );

    [Fact]
    public void A_tag_in_code_that_never_ends_is_an_error() =>
        AssertIsFlagged(
            """
            @if (shown) { <div> }
            @code { }
            """
        );

    [Fact]
    public void A_code_directive_without_a_block_is_an_error() =>
        AssertIsFlagged(
            """
            @code void M() { }
            """
        );

    [Fact]
    public void A_block_may_hold_a_thousand_raw_strings() =>
        AssertReadsPastMembers(
            string.Concat(Enumerable.Range(0, 1000).Select(i => $"string S{i} = \"\"\"\n{{ \"a\": 1 }}\n\"\"\";\n"))
        );

    [Fact]
    public void Code_in_a_template_belongs_to_the_member_that_holds_it()
    {
        var (measure, errorLine) = Measure(
            "@code { RenderFragment List => @<ul>@foreach (var i in all) { <li>@i</li> }</ul>; }"
        );

        var procedure = Assert.Single(measure.Procedures);
        Assert.Null(errorLine);
        Assert.Equal(("Page.List", 2), (procedure.Name, procedure.Cyclomatic));
    }

    [Fact]
    public void Code_in_a_template_of_an_expression_belongs_to_the_markup()
    {
        var (measure, errorLine) = Measure("@Frame(@<p>@if (shown) { <b>x</b> }</p>)");

        var procedure = Assert.Single(measure.Procedures);
        Assert.Null(errorLine);
        Assert.Equal(("Page.Markup", 2), (procedure.Name, procedure.Cyclomatic));
    }

    private static void AssertReadsPastMembers(string members) =>
        AssertFindsLastCatch($"@code {{\n{members}\n{Swallows} }}");

    private static void AssertReadsPastMarkup(string markup) =>
        AssertFindsLastCatch($"{markup}\n@code {{ {Swallows} }}");

    private static void AssertIsFlagged(string text) => Assert.NotNull(Measure(text).ErrorLine);

    private static void AssertFindsLastCatch(string text)
    {
        var (measure, errorLine) = Measure(text);

        var finding = Assert.Single(measure.Findings, finding => finding.Rule == "SR2008");
        Assert.Null(errorLine);
        Assert.Equal(text.LastIndexOf("catch", StringComparison.Ordinal), finding.Span.Start);
        Assert.Equal("Page.Last", measure.Procedures[finding.Procedure].Name);
    }

    private static (FileMeasure Measure, int? ErrorLine) Measure(string text)
    {
        var settings = SettingsReader.Read(SettingsSource.Empty);
        var page = new RazorPage("Page.razor", text, settings, default);
        var file = page.Read();
        var tree = CSharpSyntaxTree.ParseText(file.CSharp);
        var error = tree.GetDiagnostics().FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error);
        var measure = page.Relocated(FileMeasurer.Measure(tree, settings, default), file, CSharpParseOptions.Default);
        return (measure, file.ErrorLine(error));
    }
}
