namespace StyleReliability.Reliability.Tests.Lifetimes;

public class IntervalSearchTests : LifeTestBase
{
    [Theory]
    [InlineData("lower,upper")]
    [InlineData("l,u")]
    [InlineData("Years Lower,Years Upper")]
    [InlineData("from,to")]
    [InlineData("Last Inspected,State End Time")]
    public void Bounds_are_known_by_their_names(string header) =>
        Assert.Equal("(0,10] (10,20] 25", Lives($"{header}|0,10|10,20|25,25"));

    [Theory]
    [InlineData("")]
    [InlineData("NA")]
    [InlineData("Inf")]
    [InlineData("∞")]
    public void An_interval_without_an_end_is_a_running_unit(string end) =>
        Assert.Equal("(0,10] (10,20] 30+", Lives($"time1,time2|,10|10,20|30,{end}"));

    [Fact]
    public void Intervals_may_have_marks_and_counts() =>
        Assert.Equal(
            "(0,1] (1,2]x2 2+x95",
            Lives("lower,upper,censoring,count|0,1,Left,1|1,2,Interval,2|2,2,Right,95")
        );

    [Fact]
    public void A_failure_with_one_bound_is_exact() =>
        Assert.Equal("(10,20] 30 40", Lives("lower,upper,state|10,20,F|30,,F|,40,F"));

    [Fact]
    public void A_start_and_a_stop_may_be_an_interval() =>
        Assert.Equal(
            "(0,10] (5,20] 30+",
            Follow("start,stop,event|0,10,1|5,20,1|8,30,0", "--column lower=start --time-column stop")
        );

    [Fact]
    public void A_start_and_a_stop_may_be_the_time_watched() =>
        Assert.Equal(
            "10 5:20 8:30+",
            Follow("start,stop,event|0,10,1|5,20,1|8,30,0", "--column entry=start --time-column stop")
        );

    [Fact]
    public void An_entry_is_known_by_its_name() =>
        Assert.Equal("10 5:20 8:30+", Lives("entry,exit,event|0,10,1|5,20,1|8,30,0"));

    [Fact]
    public void A_duration_wins_over_its_start_and_end() =>
        Assert.Equal("10 15 22+", Lives("start,end,duration,event|0,10,10,1|5,20,15,1|8,30,22,0"));

    [Fact]
    public void An_unknown_column_on_the_same_schedule_may_be_a_bound() =>
        Assert.Equal(
            "(0,10] (10,20] (20,40] (40,90]",
            Follow("zork,time|0,10|10,20|20,40|40,90", "--column lower=zork --time-column time")
        );

    [Fact]
    public void An_unknown_column_above_the_times_may_be_a_bound() =>
        Assert.Equal(
            "(10,20] (20,40] 40+",
            Follow("time,zork|10,20|20,40|40,Inf", "--column lower=time --time-column zork")
        );

    [Fact]
    public void A_bound_can_be_ruled_out() =>
        Assert.Equal("10.5 20.5 40.5", Follow("zork,time|9.5,10.5|18.5,20.5|39.5,40.5", "--column lower=none"));

    [Fact]
    public void An_interval_that_runs_backwards_is_a_bad_row() =>
        Assert.Contains(
            "line 3: the interval from 30 to 20 ends before it starts",
            Refusal("a,b|0,10|30,20", "--column lower=a --column upper=b")
        );

    [Fact]
    public void An_entry_after_the_time_is_a_bad_row() =>
        Assert.Contains(
            "line 3: the entry at 30 is not before the time",
            Refusal("a,b|0,10|30,20", "--column entry=a --time-column b")
        );

    [Fact]
    public void A_failure_in_an_interval_needs_its_start() =>
        Assert.Contains("no column gives its start", Refusal("time,censoring|5,Interval|7,Right"));

    [Fact]
    public void Inspections_are_for_tables_without_intervals() =>
        Assert.Contains("leave out --inspections", Refusal("lower,upper|0,10|10,20", "--inspections"));

    [Theory]
    [InlineData("--column entry=entry --time-column exit", "10 5:20 8:30+")]
    [InlineData("--column entry=none --time-column time", "10 15 22+")]
    public void An_entry_beside_a_duration_leaves_open_which_is_the_life(string advice, string lives) =>
        Assert.Equal(lives, Follow("entry,exit,time,event|0,10,10,1|5,20,15,1|8,30,22,0", advice));

    [Fact]
    public void One_interval_that_runs_backwards_does_not_hide_the_others() =>
        Assert.Contains(
            "line 2: the interval from 9 to 5",
            Refusal("lower,upper|9,5" + string.Concat(Enumerable.Range(1, 20).Select(i => $"|{10 * i},{10 * i + 5}")))
        );

    [Theory]
    [InlineData("start,stop|,10|10,20", "(0,10] (10,20]")]
    [InlineData("start,stop|0,10|20,", "(0,10] 20+")]
    [InlineData("start,stop|0,10|20,Inf", "(0,10] 20+")]
    [InlineData("start,stop,state,batch|0,10,Interval,A|20,20,Right,A", "(0,10] 20+")]
    public void A_start_and_a_stop_are_an_interval_where_something_shows_it(string table, string lives) =>
        Assert.Equal(lives, Lives(table));

    [Fact]
    public void A_time_that_is_not_their_difference_is_no_duration() =>
        Assert.Contains("'start' is never above 'stop'", Refusal("start,stop,hours|0,10,700|5,20,900|8,30,100"));

    [Fact]
    public void A_duration_may_count_both_ends() =>
        Assert.Equal("11 16 23", Lives("start,end,days|0,10,11|5,20,16|8,30,23"));

    [Fact]
    public void A_column_far_below_the_times_is_no_bound() =>
        Assert.Equal("500 700 900", Lives("time,zork|500,1.5|700,2.5|900,3.5"));

    [Fact]
    public void A_named_trait_just_below_the_times_is_no_bound() =>
        Assert.Equal("50 70 90", Lives("time,age|50,45|70,61|90,80"));

    [Fact]
    public void A_lower_column_goes_with_the_time_that_the_user_names() =>
        Assert.Equal("(0,10] (10,20]", Lives("from,zork|0,10|10,20", "--time-column zork"));

    [Fact]
    public void A_unit_that_leaves_as_it_enters_is_left_out() =>
        Assert.EndsWith(
            "1 row of units that had not yet run.",
            Read("entry,exit,event|0,10,1|5,5,0|8,30,0").Table.Line
        );
}
