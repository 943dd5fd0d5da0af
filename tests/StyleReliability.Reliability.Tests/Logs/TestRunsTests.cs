namespace StyleReliability.Reliability.Tests.Logs;

public class TestRunsTests : LogReaderTestBase
{
    [Theory]
    [InlineData("Status")]
    [InlineData("Zork")]
    public void A_list_of_test_runs_is_refused(string name) =>
        AssertRefused("a list of test runs", () => Read(Alternating(name, "Passed", "Failed")));

    [Fact]
    public void Runs_that_all_passed_or_were_not_run_are_refused_too() =>
        AssertRefused("a list of test runs", () => Read(Alternating("Zork", "PASS", "Not run")));

    [Fact]
    public void A_list_of_defects_may_say_how_each_retest_went() =>
        Assert.Equal(8, CountDefects(Alternating("Retest result", "Passed", "Failed")));

    [Fact]
    public void Rows_that_are_typed_as_bugs_are_no_test_runs() =>
        Assert.Equal(8, CountDefects(Alternating("Type,Zork", "Bug,Passed", "Bug,Failed")));

    [Fact]
    public void Rows_that_each_have_a_bug_id_are_no_test_runs() =>
        Assert.Equal(8, CountDefects(Daily("Bug ID,Date,Zork", (i, day) => $"{i},{day},Passed")));

    [Fact]
    public void Runs_of_which_some_name_a_bug_are_still_runs() =>
        AssertRefused("a list of test runs", () =>
            Read(Daily("Bug ID,Date,Zork", (i, day) => i < 2 ? $"{i},{day},Failed" : $",{day},Passed"))
        );
}
