namespace StyleReliability.CodeFixes.Tests.Extraction;

public class HazardTests : ExtractMethodTestBase
{
    [Theory]
    [InlineData("Trace();", "void Trace([System.Runtime.CompilerServices.CallerMemberName] string caller = \"\") { }")]
    [InlineData("Note(System.Reflection.MethodBase.GetCurrentMethod());", "")]
    public Task Code_that_asks_which_method_it_is_in_stays(string statement, string member) =>
        VerifyNoFixAsync($"{Twice(statement)}\n{member}");

    [Fact]
    public async Task Code_in_a_checked_block_takes_the_block_along_or_stays()
    {
        var text = await FixedAsync(
            Twice("Note(price * price);")
                .Replace("foreach (var price in prices)\n    {", "foreach (var price in prices)\n    checked\n    {")
        );

        Assert.DoesNotContain("private", text);
    }

    [Fact]
    public Task A_constructors_change_to_a_readonly_struct_stays() =>
        VerifyNoFixAsync("readonly List<int>.Enumerator cursor;\n" + Twice("cursor.MoveNext();", "Shop(int[] prices)"));

    [Fact]
    public Task An_async_run_that_sets_ambient_state_stays() =>
        VerifyNoFixAsync(
            "System.Threading.AsyncLocal<int> user = new();\n"
                + Twice("user.Value = await Task.FromResult(price);", "async Task Sell(int[] prices)")
        );

    [Fact]
    public Task A_method_with_conditional_compilation_stays() =>
        VerifyNoFixAsync(LoopWith("Note(0);", after: "\n#if DEBUG\nNote(1);\n#endif"));

    [Fact]
    public async Task A_using_declaration_moves_only_with_the_rest_of_its_block()
    {
        var text = await FixedAsync(
            LoopWith("Note(0);\nNote(stream);")
                .Replace("if (price > 0)", "using var stream = new System.IO.MemoryStream();\nif (price > 0)")
        );

        var newMethod = text[text.IndexOf("private", StringComparison.Ordinal)..];
        Assert.Equal(newMethod.Contains("using var"), newMethod.Contains("Note(stream)"));
    }

    [Theory]
    [InlineData("await Task.Delay(price);", @"await \w+Async\(price\);")]
    [InlineData("await Task.Delay(price).ConfigureAwait(false);", @"await \w+Async\(price\)\.ConfigureAwait\(false\);")]
    public async Task An_await_makes_an_async_method_that_resumes_where_the_run_did(string statement, string call)
    {
        var text = await FixedAsync(Twice(statement, "async Task Sell(int[] prices)"));

        Assert.Matches(call, text);
        Assert.Contains("private static async Task ", text);
    }

    [Fact]
    public Task An_async_run_that_changes_its_struct_stays() =>
        VerifyNoFixAsync(
            $"struct Till\n{{\nint total;\n{Twice("total += await Task.FromResult(price);", "async Task Sell(int[] prices)")}\n}}"
        );

    private static string Twice(string statement, string head = "void Sell(int[] prices)") =>
        LoopWith(statement, head: head).Replace("Note(price);", statement);
}
