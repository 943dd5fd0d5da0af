namespace StyleReliability.CodeFixes.Tests.Extraction;

/// <summary>In each, both conditions of the loop's body use the variable, so that no cut can leave it out.</summary>
public class VariableTests : ExtractMethodTestBase
{
    [Fact]
    public async Task A_changed_variable_goes_in_and_comes_back() =>
        Assert.Matches(
            @"total = \w+\(total, price\);",
            await FixedAsync(Using("total += price;", "var total = prices.Length;", "Note(total);"))
        );

    [Fact]
    public async Task A_variable_that_still_has_its_first_constant_does_not_go_in()
    {
        var text = await FixedAsync(
            "void Sell(int price)\n{\nstring label = null;\nif (price != 0)\n{\nif (price > 0)\nlabel = \"gain\";\nif (price < -9)\nlabel = \"loss\";\n}\n\nNote(label);\nif (price > 9) Note(0);\n}"
        );

        Assert.Matches(@"string \w+Label\(int price\)\n\{\n    string label = null;", text);
    }

    [Fact]
    public async Task The_call_declares_a_result_that_nothing_used_before()
    {
        var text = await FixedAsync(
            """
            void Sell(int price)
            {
                string label;

                Note(System.Reflection.MethodBase.GetCurrentMethod());

                if (price > 0)
                {
                    Note(0);
                    label = "gain";
                }
                else
                    label = "loss";

                if (label.Length > 3 && price > 9) Note(label);
            }
            """
        );

        Assert.Matches(@"^void Sell\(int price\)\n\{\n    Note\(System.*\n\n    string label = \w+\(price\);", text);
    }

    [Fact]
    public async Task One_that_is_read_after_an_exception_goes_by_reference()
    {
        var loop =
            "foreach (var price in prices)\n{\nif (price > 0)\ntotal++;\nif (price < 0)\ntotal = checked(total * price);\n}";

        var text = await FixedAsync(
            $"void Sell(int[] prices)\n{{\nvar total = prices.Length;\ntry\n{{\n{loop}\n}}\nfinally\n{{\nNote(total);\n}}\n}}"
        );

        Assert.Contains("ref int total", text);
    }

    [Fact]
    public async Task So_does_one_that_a_lambda_shares() =>
        Assert.Contains(
            "ref int total",
            await FixedAsync(Using("Note(total += read());", "var total = 0; Func<int> read = () => total;"))
        );

    [Fact]
    public async Task So_does_one_that_has_an_alias() =>
        Assert.Contains(
            "ref int total",
            await FixedAsync(Using("Note(alias++ + total);", "var total = 0; ref var alias = ref total;"))
        );

    [Fact]
    public async Task So_does_a_struct_that_a_call_may_change() =>
        Assert.Contains(
            "ref List<int>.Enumerator cursor",
            await FixedAsync(Using("cursor.MoveNext();", "var cursor = new List<int>().GetEnumerator();"))
        );

    [Theory]
    [InlineData("foreach (var one in till) Note(one);")]
    [InlineData("Note(till is { Next: 1 });")]
    [InlineData("Note(till switch { (1, 1) => 1, _ => 0 });")]
    [InlineData("(_, _) = till;")]
    public async Task So_does_one_on_which_the_compiler_calls_a_member(string statement)
    {
        const string till = """
            struct Till
            {
                int count;
                public int Next => ++count;
                public void Deconstruct(out int first, out int second) => first = second = Next;
                public IEnumerator<int> GetEnumerator() => new List<int> { Next }.GetEnumerator();
            }
            """;

        var text = await FixedAsync(
            $"{Using(statement, "var till = new Till();", "Note(till);")}\n{till}",
            "stylerel.max_cognitive_complexity = 4"
        );

        Assert.Contains("ref Till till", text);
    }

    [Fact]
    public async Task A_struct_that_cannot_change_goes_by_value() =>
        Assert.Contains(
            "(DateTime today, int price)",
            await FixedAsync(Using("Note(today.AddDays(1));", "var today = DateTime.Today;"))
        );

    [Fact]
    public async Task A_ref_parameter_stays_one_though_it_is_only_read() =>
        Assert.Contains(
            "(ref int fee, int price)",
            await FixedAsync(Using("Note(fee);", head: "void Sell(int[] prices, ref int fee)"))
        );

    [Fact]
    public async Task A_constant_that_only_the_run_uses_goes_along()
    {
        var text = await FixedAsync(Using("Note(Fee);", "const int Fee = 3;"));

        Assert.Matches(@"\(int price\)\n\{\n    const int Fee = 3;", text);
        Assert.Equal(2, text.Split("const int Fee").Length);
    }

    [Fact]
    public Task A_variable_that_the_run_captures_and_later_code_changes_gets_no_fix() =>
        VerifyNoFixAsync(Using("Note(new Func<int>(() => total));", "var total = 0;", "total++;"));

    [Fact]
    public Task Three_references_get_no_fix() =>
        VerifyNoFixAsync(Using("Note(a + b + c);", head: "void Sell(int[] prices, ref int a, ref int b, ref int c)"));

    [Theory]
    [InlineData("var sale = new { Count = 1 };")]
    [InlineData("dynamic sale = prices;")]
    public Task A_type_that_a_parameter_cannot_have_gets_no_fix(string declaration) =>
        VerifyNoFixAsync(
            Using("Note((object)sale);", declaration + " Note((object)sale);", "Note((object)sale);")
                .Replace("foreach (var price in prices)", "if (prices.Length > 0) foreach (var price in prices)")
        );

    [Fact]
    public async Task A_type_parameter_comes_with_its_constraints() =>
        Assert.Matches(
            @"void \w+<T>\(int price\)\n    where T : class, IDisposable, new\(\)",
            await FixedAsync(
                Using("Note(new T());", head: "void Sell<T, TOther>(int[] prices) where T : class, IDisposable, new()")
            )
        );

    [Fact]
    public async Task A_variable_that_was_checked_for_null_is_not_nullable()
    {
        var members = Using(
            "Note(name.Length);",
            "ArgumentNullException.ThrowIfNull(name);",
            head: "void Sell(int[] prices, string? name)"
        );

        Assert.Contains("(string name, int price)", await FixedFileAsync("#nullable enable\n" + InClass(members)));
    }

    private static string Using(
        string statement,
        string before = "",
        string after = "",
        string head = "void Sell(int[] prices)"
    ) => LoopWith(statement, before, after, head).Replace("Note(price);", statement);
}
