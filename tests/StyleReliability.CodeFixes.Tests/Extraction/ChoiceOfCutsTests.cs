using Microsoft.CodeAnalysis.CodeFixes;
using StyleReliability.Analyzers.Tests;

namespace StyleReliability.CodeFixes.Tests.Extraction;

public class ChoiceOfCutsTests : ExtractMethodTestBase
{
    [Fact]
    public Task The_body_of_a_loop_becomes_a_method_with_its_comments() =>
        VerifyFixAsync(
            """
            void Sell(int[] prices)
            {
                foreach (var price in prices)
                {
                    // Show the odd price
                    if (price > 0)
                        Note(price); // Gains.
                    if (price < 0)
                        Note(-price); // Losses.
                }
            }
            """,
            """
            void Sell(int[] prices)
            {
                foreach (var price in prices)
                {
                    ShowOddPrice(price);
                }
            }

            private static void ShowOddPrice(int price)
            {
                // Show the odd price
                if (price > 0)
                    Note(price); // Gains.
                if (price < 0)
                    Note(-price); // Losses.
            }
            """
        );

    [Fact]
    public Task A_paragraph_that_yields_one_value_is_preferred() =>
        VerifyFixAsync(
            """
            void Sell(int[] prices, bool loud)
            {
                if (loud)
                    Note("start");

                var total = 0;
                foreach (var price in prices)
                {
                    if (price > 0)
                        total += price;
                }

                Note(total);
            }
            """,
            """
            void Sell(int[] prices, bool loud)
            {
                if (loud)
                    Note("start");

                var total = CalculateTotal(prices);

                Note(total);
            }

            private static int CalculateTotal(int[] prices)
            {
                var total = 0;
                foreach (var price in prices)
                {
                    if (price > 0)
                        total += price;
                }

                return total;
            }
            """
        );

    // Three loops of 3 each: two must go, since two together would make a method of 6.
    [Fact]
    public async Task It_makes_the_fewest_cuts_that_leave_every_method_under_the_limit()
    {
        static string Loop(string name) =>
            $"    foreach (var one in {name})\n    {{\n        if (one > 0)\n            Note(one);\n    }}\n\n";

        var text = await FixedAsync(
            $"void Sell(int[] prices, int[] fees, int[] taxes)\n{{\n{Loop("prices")}{Loop("fees")}{Loop("taxes")}}}"
        );

        Assert.Equal(2, text.Split("private static void").Length - 1);
    }

    [Fact]
    public async Task A_new_method_that_is_still_too_complex_is_cut_again()
    {
        var nest =
            string.Concat(Enumerable.Range(0, 6).Select(i => $"if (level > {i})\n{{\nNote({i});\n"))
            + new string('}', 6);

        var text = await FixedFileAsync(InClass($"void Sell(int level)\n{{\n{nest}\n}}"));

        Assert.Equal(2, text.Split("private static void").Length - 2);
        Assert.DoesNotContain(
            await TestProject
                .Of(("A.cs", text), (".editorconfig", "[*.cs]\nstylerel.max_cognitive_complexity = 3"))
                .AnalyzeAsync(),
            one => one.Id == "SR2007"
        );
    }

    [Theory]
    [InlineData("SR1001", "stylerel.max_procedure_statements = 4")]
    [InlineData("SR2006", "stylerel.max_nesting = 1")]
    public async Task It_fixes_length_and_depth_too(string rule, string limit)
    {
        var text = await FixedFileAsync(InClass(LoopWith("Note(0);")), limit, rule);

        Assert.DoesNotContain(
            await TestProject.Of(("A.cs", text), (".editorconfig", $"[*.cs]\n{limit}")).AnalyzeAsync(),
            one => one.Id == rule
        );
    }

    [Fact]
    public async Task A_new_method_keeps_to_the_teams_limit_on_parameters()
    {
        var members = LoopWith("Note(fee);", head: "void Sell(int[] prices, int fee)")
            .Replace("Note(price)", "Note(price + fee)");

        Assert.Equal(await FixedAsync(members, "stylerel.max_parameters = 1"), members.Replace("\n    \n", "\n\n"));
    }

    [Fact]
    public async Task The_editor_starts_a_rename_on_the_new_method()
    {
        var (document, findings) = await AnalyzeAsync(
            InClass(LoopWith("Note(0);").Replace("if (price > 0)", "// Report the price\nif (price > 0)"))
        );

        Assert.Equal("ReportPrice", await new ExtractMethodFix().NameToRenameAsync(document, findings[0]));
    }

    [Fact]
    public async Task Two_parts_of_a_type_get_no_method_of_the_same_name()
    {
        static (string, string) Part(string name) =>
            ($"{name}.cs", $"partial class Shop\n{{\n{LoopWith("Note(0);", head: $"void {name}(int[] prices)")}\n}}\n");
        var project = TestProject.Of(
            Part("Buy"),
            Part("Sell"),
            ("Note.cs", "partial class Shop { static void Note(int value) { } }"),
            (".editorconfig", "[*.cs]\nstylerel.max_cognitive_complexity = 3")
        );
        var findings = (await project.AnalyzeAsync()).FindAll(one => one.Id == "SR2007");

        var changed = (
            await new ExtractMethodFix().FixAllAsync(project.Documents.First(), findings, FixAllScope.Project)
        ).Project;

        Assert.DoesNotContain(await changed.AnalyzeAsync(), one => one.Id == "SR2007");
        Assert.Empty((await changed.GetCompilationAsync()).GetDiagnostics());
    }
}
