namespace StyleReliability.CodeFixes.Tests.Extraction;

public class ExitTests : ExtractMethodTestBase
{
    [Fact]
    public async Task A_continue_in_a_loops_whole_body_becomes_a_return()
    {
        var text = await FixedAsync(LoopWith("Note(0);").Replace("Note(price);", "continue;"));

        Assert.Contains("if (price > 0)\n        return;", text);
        Assert.DoesNotContain("continue", text);
    }

    [Theory]
    [InlineData("break;")]
    [InlineData("return;")]
    public async Task Another_exit_is_taken_by_the_caller(string exit)
    {
        var text = await FixedAsync(LoopWith(exit, after: "Note(1);"));

        Assert.Matches($@"if \(!\w+\(price\)\)\n +{exit}", text);
        Assert.EndsWith("if (price < 0)\n        return false;\n\n    return true;\n}", text);
    }

    [Fact]
    public async Task A_value_that_may_be_returned_goes_out_through_a_parameter()
    {
        var text = await FixedAsync(
            LoopWith("return -price; // A loss.", after: "return 0;", head: "int Sell(int[] prices)")
                .Replace("Note(price);", "return price;")
        );

        Assert.Matches(@"if \(Try\w+\(price, out var result\)\)\n +return result;", text);
        Assert.EndsWith(
            """
                result = default;
                if (price > 0)
                {
                    result = price;
                    return true;
                }
                if (price < 0)
                {
                    result = -price; // A loss.
                    return true;
                }

                return false;
            }
            """.ReplaceLineEndings("\n"),
            text
        );
    }

    [Fact]
    public async Task A_run_that_always_returns_is_returned()
    {
        var text = await FixedAsync(
            """
            int Fee(int price, bool member)
            {
                Note(price);
                if (member)
                {
                    if (price > 50)
                        return 0;
                    if (price > 20)
                        return 1;
                    return price;
                }

                return 5;
            }
            """
        );

        Assert.Matches(@"if \(member\)\n    \{\n        return \w+\(price\);\n    \}", text);
    }

    [Fact]
    public Task Two_different_exits_get_no_fix() =>
        VerifyNoFixAsync(
            LoopWith("{ if (price < -1) break; else return; }", after: "Note(1);")
                .Replace("if (price > 0)", "if (price > 0 && price < 9) if (price > 5) break; else return; else")
        );

    [Fact]
    public Task A_yield_stays_in_its_iterator() =>
        VerifyNoFixAsync(
            LoopWith("yield return 0;", head: "IEnumerable<int> Sell(int[] prices)")
                .Replace("Note(price);", "yield return price;")
        );
}
