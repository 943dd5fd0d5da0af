namespace StyleReliability.Reliability.Tests.Lifetimes;

public class TimeSearchTests : LifeTestBase
{
    [Theory]
    [InlineData("operating_hours")]
    [InlineData("Thousands of Cycles")]
    [InlineData("TimeToFailure")]
    [InlineData("Lebensdauer (h)")]
    [InlineData("futime")]
    public void A_time_is_known_by_the_words_of_its_heading(string heading) =>
        Assert.Equal("50 70+ 90", Lives($"wear,{heading},failed|0.5,50,1|0.25,70,0|0.75,90,1"));

    [Fact]
    public void The_only_column_that_could_hold_times_is_used() =>
        Assert.Equal("50 70+ 90", Lives("asset,zork,censored|P1,50,no|P2,70,yes|P3,90,no"));

    [Fact]
    public void Row_numbers_are_no_times() => Assert.Equal("50 70 90", Lives(",zork|1,50|2,70|3,90"));

    [Fact]
    public void A_unit_of_time_wins_over_age() =>
        Assert.Equal("14 22 37+", Lives("months,age,failed|14,31,1|22,84,1|37,20,0"));

    [Fact]
    public void Age_alone_is_the_life() => Assert.Equal("20+ 31 84", Lives("age,failed|31,1|84,1|20,0"));

    [Fact]
    public void Age_beside_other_numbers_is_not_taken_for_the_life() =>
        Assert.Contains(
            "'zork' or 'age' may hold the times; say which with --time-column NAME",
            Refusal("age,zork,failed|31,14,1|84,22,1|20,37,0")
        );

    [Fact]
    public void Time_column_settles_it() =>
        Assert.Equal("14 22 37+", Lives("age,zork,failed|31,14,1|84,22,1|20,37,0", "--time-column zork"));

    [Fact]
    public void Two_units_of_time_leave_it_open() =>
        Assert.Contains("'km' or 'months' may hold", Refusal("km,months|9000,14|100,22|7000,9"));

    [Fact]
    public void A_trait_is_no_time() =>
        Assert.Contains("there is no column of times", Refusal("temperature,failed|170,1|180,1|190,0"));

    [Fact]
    public void A_number_beside_dates_is_no_time() =>
        Assert.Contains("Dates are no lives", Refusal("from,zork|2026-01-05,12.5|2026-01-09,7|2026-02-01,30"));

    [Fact]
    public void A_plus_or_a_greater_than_sign_marks_a_running_unit() => Assert.Equal("5 7+ 9+", Lives("time|5|7+|>9"));

    [Fact]
    public void A_cell_may_hold_an_interval() =>
        Assert.Equal("(0,10] (10,20]x3 (20,30]x2 30+x5", Lives("hours;count|<10;1|10-20;3|(20,30];2|>30;5"));

    [Fact]
    public void Failures_and_suspensions_may_be_two_lists() =>
        Assert.Equal("12 15+ 20 31 40+", Lives("failures,right_censored|12,15|20,40|31,"));

    [Fact]
    public void A_running_unit_may_have_its_time_in_another_column() =>
        Assert.Equal("12 20 40+", Lives("failure time,suspension time|12,|,40|20,"));

    [Fact]
    public void A_column_that_fills_the_gaps_of_the_times_is_not_ignored() =>
        Assert.Equal("12 20 40+", Follow("time,zork|12,|,40|20,", "--column running-time=zork"));

    [Fact]
    public void A_table_without_a_header_has_its_columns_by_number() =>
        Assert.Equal("5 7+ 9", Lives("5,1|7,0|9,1", "--time-column 1 --censoring-column 2 --failed 1"));

    [Fact]
    public void A_column_cannot_have_two_roles() =>
        Assert.Contains(
            "cannot be both the time and the count",
            Refusal("time,n|5,2|7,3", "--time-column time --count-column time")
        );

    [Fact]
    public void A_role_cannot_have_two_columns() =>
        Assert.Contains("two options name the time", Refusal("a,b|5,2|7,3", "--time-column a --column upper=b"));

    [Fact]
    public void A_column_can_be_named_as_a_message_names_it() =>
        Assert.Equal("5 7", Lives("5,1.5|7,9.5", "--time-column \"column 1\""));
}
