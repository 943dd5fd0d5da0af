namespace StyleReliability.Reliability.Tests.Lifetimes;

public class UnitCountSearchTests : LifeTestBase
{
    [Theory]
    [InlineData("qty")]
    [InlineData("n")]
    [InlineData("n_events")]
    [InlineData("Number in State")]
    [InlineData("Anzahl")]
    public void A_count_is_known_by_the_words_of_its_heading(string heading) =>
        Assert.Equal("5x2 7+x12 9", Lives($"time,event,{heading}|5,1,2|7,0,12|9,1,1"));

    [Fact]
    public void Whole_numbers_under_an_unknown_heading_may_be_counts() =>
        Assert.Equal("5x2 7+x12 9", Follow("time,event,zork|5,1,2|7,0,12|9,1,1", "--count-column zork"));

    [Fact]
    public void Whole_numbers_can_be_ruled_out_as_counts() =>
        Assert.Equal("5 7+ 9", Follow("time,event,zork|5,1,2|7,0,12|9,1,1", "--count-column none"));

    [Fact]
    public void Numbers_of_rows_are_no_counts() => Assert.Equal("5 7+ 9", Lives("No,time,event|1,5,1|2,7,0|3,9,1"));

    [Fact]
    public void A_named_trait_is_no_count() => Assert.Equal("5 7+ 9", Lives("time,event,voltage|5,1,26|7,0,30|9,1,34"));

    [Fact]
    public void A_few_levels_that_repeat_are_no_counts() =>
        Assert.Equal("1 2 3 4+ 5 6", Lives("time,event,zork|1,1,170|2,1,170|3,1,170|4,0,200|5,1,200|6,1,200"));

    [Fact]
    public void A_table_of_many_traits_lists_single_units() =>
        Assert.Equal("50 70+ 90", Lives("time,event,a,b,c,d|50,1,4,9,2,7|70,0,8,5,6,1|90,1,3,7,9,4"));

    [Fact]
    public void Failures_and_suspensions_may_be_counted_side_by_side() =>
        Assert.Equal("10x2 10+ 20+x3 30", Lives("hours,failures,suspensions|10,2,1|20,0,3|30,1,"));

    [Fact]
    public void Flags_that_are_not_opposites_are_counts() =>
        Assert.Equal("10 10+ 20+ 30", Lives("hours,failed,censored|10,1,1|20,0,1|30,1,0"));

    [Fact]
    public void Flags_that_are_opposites_are_a_mark() =>
        Assert.Equal("10 20+ 30", Lives("hours,failed,censored|10,1,0|20,0,1|30,1,0"));

    [Fact]
    public void Units_at_risk_tell_how_many_left() =>
        Assert.Equal("10x2 10+ 20x3 20+x4", Lives("time,n.risk,n.event|10,10,2|20,7,3"));

    [Fact]
    public void Units_at_risk_cannot_grow() =>
        Assert.Contains(
            "line 2: more units fail or go on than there were",
            Refusal("time,at risk,failures|10,10,2|20,9,3")
        );

    [Fact]
    public void Units_that_were_inspected_once_failed_before_or_still_run() =>
        Assert.Equal("(0,10] 10+x8 (0,20]x4 20+x2", Lives("hours,inspected,failed|10,9,1|20,6,4"));

    [Fact]
    public void A_second_count_may_be_of_running_units() =>
        Assert.Equal("10x5 10+ 200x2 200+x30", Follow("hours,failures,zork|10,5,1|200,2,30", "--column running=zork"));

    [Fact]
    public void A_second_count_can_be_ruled_out() =>
        Assert.Equal("10x5 200x2", Follow("hours,failures,zork|10,5,1|200,2,30", "--column running=none"));

    [Fact]
    public void Counts_of_running_units_need_counts_of_failures() =>
        Assert.Equal("10x5 200x2 200+x30", Follow("hours,zork,suspended|10,5,0|200,2,30", "--count-column zork"));

    [Fact]
    public void A_count_of_failures_does_not_drop_the_running_units() =>
        Assert.Equal("5 7+ 9", Follow("time,censored,n_events|5,no,1|7,yes,0|9,no,1", "--count-column none"));

    [Fact]
    public void Inspections_put_each_failure_after_the_time_before() =>
        Assert.Equal("(0,10]x5 (20,30]x2 30+x9", Lives("hours,failures,running|10,5,0|20,0,0|30,2,9", "--inspections"));

    [Fact]
    public void Counts_of_failures_at_exact_times_get_a_remark() =>
        Assert.Contains("--inspections", Assert.Single(Read("hours,failures|10,5|20,7").Remarks));

    [Fact]
    public void Too_many_units_are_refused() =>
        Assert.Contains("over 2,000,000 units", Refusal("time,count|5,2000000|7,1"));

    [Fact]
    public void A_named_count_may_stand_beside_a_named_count_of_running_units() =>
        Assert.Equal(
            "10x2 10+ 20+x3",
            Lives("hours,zork,quux|10,2,1|20,0,3", "--count-column zork --column running=quux")
        );

    [Fact]
    public void Units_at_risk_go_with_the_count_that_the_user_names() =>
        Assert.Equal("10x2 10+ 20x3 20+x4", Lives("time,at risk,zork|10,10,2|20,7,3", "--count-column zork"));

    [Fact]
    public void A_named_mark_is_not_taken_for_a_count() =>
        Assert.Equal("10 20+ 30", Lives("hours,failed,censored|10,1,1|20,0,1|30,1,0", "--censoring-column failed"));

    [Fact]
    public void Small_numbers_that_repeat_may_be_counts() =>
        Assert.Contains(
            "'zork' may say how many",
            Refusal("time,event,zork|100,1,4|200,1,4|300,1,4|400,0,30|500,1,30|600,1,30")
        );

    [Fact]
    public void Large_numbers_that_do_not_repeat_may_be_counts() =>
        Assert.Contains("'zork' may say how many", Refusal("time,event,zork|1000,1,40|2000,0,75|3000,1,31"));

    [Fact]
    public void Three_traits_may_still_be_those_of_groups() =>
        Assert.Contains("'a' may say how many", Refusal("time,event,a,b,c|50,1,4,9,2|70,0,8,5,6|90,1,3,7,9"));

    [Fact]
    public void Rising_numbers_under_number_may_be_ids() =>
        Assert.Equal("5 7 9", Follow("Number,time|1001,5|1005,7|1012,9", "--count-column none"));

    [Fact]
    public void A_count_of_censored_units_may_be_abbreviated() =>
        Assert.Equal("10x2 10+ 20+x3", Lives("time,n.event,n.censor|10,2,1|20,0,3"));
}
