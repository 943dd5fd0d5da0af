namespace StyleReliability.Metrics.Tests.Rules;

/// <summary>The body of each test starts on line 5.</summary>
public class CutAdviceTests
{
    private const string Loop = """
        foreach (var price in prices)
        {
            if (price > 0)
                Gain(price);
            if (price < 0)
                Lose(price);
        }
        """;

    // The loop costs 1 and each condition 2.
    [Fact]
    public void The_message_names_the_lines_and_what_cutting_them_gives() =>
        Assert.EndsWith(": lines 7 to 10 would stand alone, and bring it from 5 to 1", Message("SR2007", Loop));

    [Fact]
    public void Several_cuts_are_listed() =>
        Assert.EndsWith(
            ": lines 7 to 10 and 14 to 17 would each stand alone, and bring it from 10 to 2",
            Message("SR2007", $"{Loop}\n{Loop}")
        );

    [Fact]
    public void A_cut_inside_another_is_named_as_such()
    {
        var nest =
            string.Concat(Enumerable.Repeat("if (on)\n{\nStep();\n", 6)) + string.Concat(Enumerable.Repeat("}\n", 6));

        Assert.Matches(@": lines \d+ to \d+(,| and) within them \d+ to \d+", Message("SR2007", nest));
    }

    [Fact]
    public void A_cut_that_may_leave_early_keeps_a_condition_in_its_caller() =>
        Assert.EndsWith(
            "bring it from 5 to 3",
            Message("SR2007", Loop.Replace("Lose(price);", "break;").Replace("Gain(price);", "break;"))
        );

    [Theory]
    [InlineData("SR1001", "stylerel.max_procedure_statements = 4", "from 5 to 2")]
    [InlineData("SR2006", "stylerel.max_nesting = 1", "from 2 to 1")]
    public void Length_and_depth_get_it_too(string rule, string limit, string change) =>
        Assert.EndsWith($"lines 7 to 10 would stand alone, and bring it {change}", Message(rule, Loop, limit));

    [Theory]
    [InlineData("yield return price;")]
    [InlineData("goto done;")]
    [InlineData("Local();")]
    public void What_no_other_method_can_hold_gets_none(string statement)
    {
        var body =
            Loop.Replace("Gain(price);", statement).Replace("Lose(price);", statement) + "\ndone: void Local() { }";

        Assert.DoesNotContain("stand alone", Message("SR2007", body));
    }

    [Fact]
    public void Nor_does_a_run_that_changes_three_variables()
    {
        const string change = "Use(a++, b++, c++);";
        var body =
            $"int a = 0, b = 0, c = 0;\nwhile (true) {Loop.Replace("Gain(price);", change).Replace("Lose(price);", change)}";

        Assert.DoesNotContain("stand alone", Message("SR2007", body));
    }

    private static string Message(string rule, string body, string limit = "stylerel.max_cognitive_complexity = 3") =>
        Code.Members($"void Sell(int[] prices)\n{{\n{body}\n}}", limit)
            .Findings.Single(one => one.Rule == rule)
            .Message;
}
