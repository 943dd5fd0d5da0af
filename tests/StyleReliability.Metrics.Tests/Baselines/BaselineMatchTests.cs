using StyleReliability.Metrics.Baselines;
using static StyleReliability.Metrics.Tests.Baselines.MadeUpCode;

namespace StyleReliability.Metrics.Tests.Baselines;

public class BaselineMatchTests
{
    private static readonly Tolerance TenPercent = new(10);

    [Theory]
    [InlineData(40, 0, true)]
    [InlineData(41, 0, false)]
    [InlineData(44, 10, true)]
    [InlineData(45, 10, false)]
    public void A_finding_may_grow_by_the_tolerance_and_no_more(int branches, int percent, bool passes) =>
        Assert.Equal(
            passes,
            Failing([Orders(Complex("Load", 0, 40))], [Orders(Complex("Load", 0, branches))], new(percent)) is []
        );

    [Fact]
    public void Any_tolerance_allows_one_more() => Assert.Equal(17, new Tolerance(1).Allowed(16));

    [Fact]
    public void One_that_grew_too_much_has_its_three_figures()
    {
        var grown = Measure(Orders(Complex("Load", 0, 52)));

        var match = new BaselineMatch(Entries(Orders(Complex("Load", 0, 40))), [grown], TenPercent);

        var growth = match.StandingOf(grown.Path, grown.Measure.Findings.Single(one => one.Rule == "SR2007")).Growth;
        Assert.Equal("Too complex (was 40, now 52; the baseline allows 44)", growth.Explain("Too complex"));
    }

    [Fact]
    public void Pruning_after_small_growth_does_not_move_the_limit()
    {
        var pruned = new BaselineMatch(
            Entries(Orders(Complex("Load", 0, 40))),
            [Measure(Orders(Complex("Load", 0, 44)))],
            TenPercent
        ).Kept;

        Assert.NotEmpty(Failing(pruned, [Orders(Complex("Load", 0, 45))], TenPercent));
    }

    [Fact]
    public void A_method_is_followed_to_another_class_in_another_file() =>
        Assert.Empty(Failing([Orders(Complex("Load", 0, 20))], [Orders(""), Class("Loader", Complex("Load", 0, 20))]));

    [Fact]
    public void So_is_one_from_a_baseline_without_sketches()
    {
        var entries = Entries(Orders(Complex("Load", 0, 20) + Swallowing("Save")))
            .Select(entry => entry with { Shape = null, Sketch = null });

        Assert.Empty(Failing(entries, [Orders(""), Class("Loader", Complex("Load", 0, 20) + Swallowing("Save"))]));
    }

    [Fact]
    public void A_method_is_followed_through_a_move_with_a_new_name_and_an_edit() =>
        Assert.Empty(Failing([Orders(Complex("Load", 0, 20))], [Orders(""), Class("Loader", Complex("Fetch", 3, 19))]));

    [Fact]
    public void One_that_was_renamed_and_has_doubled_is_not_accepted() =>
        Assert.Contains(
            "Orders.Fetch SR2007",
            Failing([Orders(Complex("Load", 0, 20))], [Orders(Complex("Fetch", 0, 30))], TenPercent)
        );

    [Fact]
    public void The_methods_extracted_from_one_share_its_entry() =>
        Assert.Empty(
            Failing(
                [Orders(Complex("Load", 0, 60))],
                [Orders(Complex("Load", 0, 20) + Complex("Check", 20, 20) + Complex("Store", 40, 20))]
            )
        );

    [Fact]
    public void A_copy_of_a_part_is_new_while_the_whole_stays() =>
        Assert.Contains(
            "Orders.Check SR2007",
            Failing(
                [Orders(Complex("Load", 0, 60))],
                [Orders(Complex("Load", 0, 60) + Complex("Check", 20, 16))],
                TenPercent
            )
        );

    [Fact]
    public void An_empty_catch_is_followed_into_an_extracted_method() =>
        Assert.Empty(
            Failing(
                [Orders("void Run() { Open();\ntry { Flush(); } catch { } }")],
                [Orders("void Run() { Open();\nClose(); }\nvoid Close() { try { Flush(); } catch { } }")]
            )
        );

    [Fact]
    public void An_empty_catch_is_followed_through_a_new_name_for_its_variable() =>
        Assert.Empty(
            Failing(
                [Orders("void Run() { try { Flush(); } catch (Exception e) { } }")],
                [Orders("void Run() { try { Flush(); } catch (Exception error) { } }")]
            )
        );

    [Fact]
    public void A_fixed_method_excuses_no_later_overload() =>
        Assert.Contains(
            "Orders.Load SR2007",
            Failing([Orders(Complex("Load", 0, 40))], [Orders(Complex("Load", 0, 2) + Complex("Load", 100, 35))])
        );

    [Fact]
    public void Nor_other_code_under_its_own_name() =>
        Assert.Contains(
            "Orders.Load SR2007",
            Failing([Orders(Complex("Load", 0, 40))], [Orders(Complex("Load", 100, 35))])
        );

    [Fact]
    public void A_deleted_method_excuses_no_later_empty_catch() =>
        Assert.Equal(["Orders.Send SR2008"], Failing([Orders(Swallowing("Save"))], [Orders(Swallowing("Send"))]));

    [Fact]
    public void Nor_does_a_deleted_file() =>
        Assert.Equal(["Mail.Send SR2008"], Failing([Orders(Swallowing("Save"))], [Class("Mail", Swallowing("Send"))]));

    [Fact]
    public void Naming_a_condition_may_take_a_method_over_its_length()
    {
        const string condition = "a && b || c && d || e";
        var before = Orders($"void Run() {{\nif ({condition})\n    Go();\n{Steps(28)}}}");
        var after = Orders($"void Run() {{\nvar isReady = IsReady();\nif (isReady)\n    Go();\n{Steps(28)}}}");

        Assert.Empty(Failing([before], [after]));
        Assert.Empty(Failing(new BaselineMatch(Entries(before), [Measure(after)], default).Kept, [after]));
    }

    [Fact]
    public void But_it_pays_for_no_more_than_two_statements() =>
        Assert.Equal(
            ["Orders.Run SR1001"],
            Failing(
                [Orders($"void Run() {{\nif (a && b || c && d || e)\n    Go();\n{Steps(28)}}}")],
                [Orders($"void Run() {{\n{Steps(33)}}}")]
            )
        );

    [Fact]
    public void A_damaged_sketch_counts_as_none()
    {
        var entries = Entries(Orders(Complex("Load", 0, 20))).Select(entry => entry with { Sketch = "<<<<<<<" });

        Assert.Empty(Failing(entries, [Orders(Complex("Load", 0, 19))]));
    }

    private static (string, string) Orders(string members) => Class("Orders", members);
}
