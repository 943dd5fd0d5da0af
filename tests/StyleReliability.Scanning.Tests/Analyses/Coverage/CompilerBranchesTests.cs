using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.Coverage.Reading;

namespace StyleReliability.Scanning.Tests.Analyses.Coverage;

/// <summary>A line that ends in a comment such as "// 4/6" has those branches in the report, and "// 0" never ran.</summary>
public class CompilerBranchesTests : ScannerTestBase
{
    // As Microsoft's collector reports a debug build.
    [Fact]
    public void The_end_of_a_finally_that_awaits_has_no_branches() =>
        AssertBranches(
            default,
            """
            try { Run(); }
            finally
            {
                await Task.Yield();
            } // 4/6
            """
        );

    // As Microsoft's collector reports a debug build.
    [Fact]
    public void A_catch_that_awaits_and_throws_again_can_be_fully_tested()
    {
        var coverage = Measure(
            """
            try { Run(); }
            catch (IOException)
            {
                await Task.Yield();
                throw; // 1/2
            } // 0
            """
        );

        Assert.Equal((new Ratio(1, 1), default(Ratio)), (coverage.Lines, coverage.Branches));
    }

    // As Coverlet reports it.
    [Fact]
    public void The_last_statement_after_a_using_declaration_has_no_branches() =>
        AssertBranches(
            default,
            """
            await using var file = Open();
            Run(); // 5/6
            """
        );

    [Theory]
    [InlineData("using (var file = Open())")]
    [InlineData("await using (var file = Open())")]
    [InlineData("lock (gate)")]
    public void The_end_of_a_scope_has_no_branches(string header) =>
        AssertBranches(default, $"{header}\n{{\n    Run();\n}} // 1/2");

    [Fact]
    public void A_loop_that_awaits_keeps_only_its_own_branches() =>
        AssertBranches(
            new(1, 2),
            """
            await foreach (var item in Items()) // 1/2
            {
                Run();
            } // 3/8
            """
        );

    [Fact]
    public void A_decision_on_the_same_line_keeps_its_branches() =>
        AssertBranches(new(1, 2), "lock (gate) { if (isOpen) Run(); } // 1/2");

    [Fact]
    public void A_decision_in_the_last_statement_keeps_its_branches() =>
        AssertBranches(
            new(1, 2),
            """
            using var file = Open();
            Run( // 1/2
                file ?? spare);
            """
        );

    private static string Reported(string code, int index) =>
        code.Split("// ") switch
        {
            [_, "0"] => $"<line number='{index + 1}' hits='0' />",
            [_, var taken] =>
                $"<line number='{index + 1}' hits='1' branch='True' condition-coverage='50% ({taken})' />",
            _ => "",
        };

    private void AssertBranches(Ratio expected, string body) => Assert.Equal(expected, Measure(body).Branches);

    private TestCoverage Measure(string body)
    {
        var code = $"class A {{ async Task M() {{\n{body.ReplaceLineEndings("\n")}\n}} }}";
        Files.Write("A.cs", code);
        var lines = string.Concat(code.Split('\n').Select(Reported));
        var report = Files.Write(
            "report.xml",
            "<coverage><packages><package><classes><class name='A' filename='A.cs'>"
                + $"<lines>{lines}</lines></class></classes></package></packages></coverage>"
        );
        return new([report], ScanFolder(Defaults with { MapsCoverage = true }));
    }
}
