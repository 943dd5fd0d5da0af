namespace StyleReliability.Reliability.Tests.Lifetimes;

public class CensoringSearchTests : LifeTestBase
{
    [Theory]
    [InlineData("Failed", "Censored")]
    [InlineData("F", "S")]
    [InlineData("dead", "alive")]
    [InlineData("Ausfall", "Durchläufer")]
    public void Words_for_failed_and_running_are_read_under_any_heading(string failed, string running) =>
        Assert.Equal("5 7+ 9", Lives($"time,zork|5,{failed}|7,{running}|9,{failed}"));

    [Theory]
    [InlineData("failed")]
    [InlineData("is_dead")]
    [InlineData("DEATH_EVENT")]
    [InlineData("Event observed")]
    public void A_yes_means_failed_under_a_word_for_failure(string heading) =>
        Assert.Equal("5 7+ 9", Lives($"time,{heading}|5,1|7,0|9,1"));

    [Theory]
    [InlineData("censored")]
    [InlineData("Right censored")]
    [InlineData("alive")]
    [InlineData("isSuspended")]
    public void A_yes_means_running_under_a_word_for_it(string heading) =>
        Assert.Equal("5+ 7 9+", Lives($"time,{heading}|5,1|7,0|9,1"));

    [Theory]
    [InlineData("status")]
    [InlineData("cens")]
    [InlineData("Censoring")]
    [InlineData("zork")]
    [InlineData("not_failed")]
    [InlineData("heart_failure")]
    public void Codes_under_an_unclear_heading_need_the_value_that_means_failed(string heading) =>
        Assert.Equal("5 7+ 9", Follow($"time,{heading}|5,1|7,0|9,1", $"--censoring-column {heading}", "--failed 1"));

    [Fact]
    public void The_codes_1_and_2_of_R_are_not_inverted() =>
        Assert.Equal("5 7+ 9", Follow("time,status|5,2|7,1|9,2", "--censoring-column status", "--failed 2"));

    [Fact]
    public void The_code_of_R_for_a_failure_is_offered_first() =>
        Assert.Contains("--failed 1 or --failed 0", Refusal("time,status|5,0|7,0|9,1"));

    [Fact]
    public void Unclear_codes_are_not_to_be_skipped_as_bad_rows() =>
        Assert.DoesNotContain("--skip-bad-rows", Refusal("time,event|5,2|7,0|9,1"));

    [Fact]
    public void Skip_bad_rows_does_not_drop_unclear_codes() =>
        Assert.Contains("'status' may mark", Refusal("time,status|5,1|7,0|9,1", "--skip-bad-rows"));

    [Fact]
    public void A_legend_in_the_heading_is_not_overridden() =>
        Assert.Contains("may mark", Refusal("time,Censored (0=yes)|5,1|7,0|9,1"));

    [Fact]
    public void A_heading_about_censoring_is_suspected_before_other_flags() =>
        Assert.Contains("'cens' may mark", Refusal("coated,time,cens|no,5,1|yes,7,0|no,9,1"));

    [Fact]
    public void Equal_suspects_are_all_named() =>
        Assert.Contains("It could also be 'a'", Refusal("a,time,b|no,5,1|yes,7,0|no,9,1"));

    [Fact]
    public void Failed_alone_finds_the_column_by_its_heading() =>
        Assert.Equal("5 7+ 9", Lives("coated,time,cens|0,5,1|1,7,0|0,9,1", "--failed 1"));

    [Fact]
    public void Failed_alone_does_not_guess_between_columns() =>
        Assert.Contains("--censoring-column NAME", Refusal("a,time,b|0,5,1|1,7,0|0,9,1", "--failed 1"));

    [Fact]
    public void Failed_overrides_a_heading() =>
        Assert.Equal("5 7+ 9", Lives("time,censored|5,1|7,0|9,1", "--failed 1"));

    [Fact]
    public void Failed_matches_a_number_in_any_form() =>
        Assert.Equal("5 7+ 9", Lives("time,status|5,1.0|7,0.0|9,1.0", "--failed 1"));

    [Fact]
    public void Failed_can_be_repeated() =>
        Assert.Equal("5 7+ 9", Lives("time,status|5,1|7,0|9,2", "--failed 1 --failed 2"));

    [Fact]
    public void Failed_must_be_a_value_of_the_column() =>
        Assert.Contains(
            "--failed is '3', and 'status' holds '1' and '0'",
            Refusal("time,status|5,1|7,0|9,1", "--failed 3")
        );

    [Fact]
    public void Failed_needs_a_column() =>
        Assert.Contains(
            "needs a column of censoring",
            Refusal("time,status|5,1|7,0", "--failed 1 --censoring-column none")
        );

    [Fact]
    public void Two_unknown_words_may_be_the_mark() =>
        Assert.Equal(
            "5 7+ 9",
            Follow("time,Befund|5,kaputt|7,heil|9,kaputt", "--censoring-column Befund", "--failed kaputt")
        );

    [Fact]
    public void A_flag_that_is_no_mark_can_be_ruled_out() =>
        Assert.Equal("5 7 9", Follow("time,coated|5,yes|7,no|9,yes", "--censoring-column none"));

    [Fact]
    public void A_cell_that_only_failures_fill_may_be_the_mark() =>
        Assert.Equal(
            "5 6 7+ 9",
            Follow("time,failure_note|5,worn|6,bent|7,|9,burnt", "--censoring-column failure_note", "--failed any")
        );

    [Fact]
    public void A_blank_may_mean_failed() =>
        Assert.Equal("5 7+ 9", Follow("time,zork|5,|7,*|9,", "--censoring-column zork", "--failed blank"));

    [Fact]
    public void A_blank_is_the_opposite_of_the_only_word() => Assert.Equal("5 7+ 9", Lives("time,status|5,|7,C|9,"));

    [Fact]
    public void A_blank_is_no_beside_ticks() => Assert.Equal("5 7+ 9", Lives("time,censored|5,|7,x|9,"));

    [Fact]
    public void A_blank_beside_0_and_1_is_a_bad_row() =>
        Assert.Contains("line 3: an empty cell under 'censored' does not say", Refusal("time,censored|5,0|7,|9,1"));

    [Fact]
    public void One_odd_word_among_many_is_a_bad_row() =>
        Assert.Contains(
            "line 12: 'maybe' under 'failed' does not say",
            Refusal("time,failed|1,1|2,0|3,1|4,1|5,1|6,0|7,1|8,1|9,1|10,0|11,maybe")
        );

    [Fact]
    public void Failure_modes_are_failures() =>
        Assert.Equal("5 7+ 9", Lives("time,Failure Mode|5,Wear|7,Censored|9,Surge"));

    [Fact]
    public void A_third_state_is_not_taken_for_a_failure() =>
        Assert.Contains("--failed Failed", Refusal("time,state|5,Failed|7,Running|9,Sold|11,Failed"));

    [Fact]
    public void Marks_that_disagree_are_refused() =>
        Assert.Contains(
            "line 3: 'failed' and 'censored' disagree",
            Refusal("time,failed,censored|5,yes,no|7,yes,yes|9,no,yes")
        );

    [Fact]
    public void Left_censored_units_failed_by_their_time() =>
        Assert.Equal("(0,5] 7+ 9", Lives("time,censoring|5,Left|7,Right|9,Failed"));

    [Fact]
    public void A_trait_with_two_values_is_no_mark() => Assert.Equal("5 7 9", Lives("time,sex|5,F|7,M|9,F"));

    [Fact]
    public void Stress_levels_are_no_mark() => Assert.Equal("5 7 9", Lives("time,zork|5,1.5|7,2.5|9,1.5"));

    [Fact]
    public void A_status_that_never_changes_marks_nothing() => Assert.Equal("5 7 9", Lives("time,status|5,1|7,1|9,1"));

    [Fact]
    public void The_values_that_meant_failed_are_reported() =>
        Assert.Equal(["Surge", "Wear"], Read("time,mode|5,Wear|7,Censored|9,Surge|11,wear").FailedValues);

    [Fact]
    public void A_mark_that_leaves_no_failure_may_be_inverted() =>
        Assert.Equal("5 7 9", Follow("time,censored|5,1|7,1|9,1", "--failed 1"));

    [Fact]
    public void Running_units_that_are_the_short_lived_ones_get_a_remark() =>
        Assert.EndsWith("add --failed 1.", Assert.Single(Read("time,censored|5,1|7,1|9,0|11,1|30,0|40,0").Remarks));

    [Fact]
    public void Running_units_among_the_others_get_no_remark() =>
        Assert.Empty(Read("time,censored|5,1|7,0|9,1|11,0|30,1|40,0").Remarks);

    [Fact]
    public void A_flag_after_the_time_is_suspected_before_one_in_front_of_it() =>
        Assert.Contains("'b' may mark", Refusal("a,time,b|1,5,1|2,7,0|1,9,1"));

    [Fact]
    public void A_blank_beside_named_codes_is_a_bad_row() =>
        Assert.Contains("line 3: an empty cell", Refusal("time,status|5,1|7,|9,0", "--failed 1"));

    [Fact]
    public void A_blank_beside_a_lone_0_is_a_no() => Assert.Equal("5 7 9", Lives("time,censored|5,0|7,|9,0"));

    [Fact]
    public void A_blank_among_failure_modes_is_a_bad_row() =>
        Assert.Contains("line 3: an empty cell", Refusal("time,mode|5,Wear|7,|9,Censored"));

    [Fact]
    public void Failure_modes_without_a_word_for_running_are_asked_about() =>
        Assert.Contains("'mode' may mark", Refusal("time,mode|5,Wear|7,Surge|9,Wear"));

    [Fact]
    public void Left_and_right_under_an_unknown_heading_may_be_sides() =>
        Assert.Contains("'zork' may mark", Refusal("time,zork|5,left|7,right|9,left"));

    [Fact]
    public void Two_words_of_which_one_is_known_are_asked_about() =>
        Assert.Contains("'status' may mark", Refusal("time,status|5,Failed|7,Gone|9,Failed"));

    [Theory]
    [InlineData("time,zork|5,1|7+,0|9,1", "5 7+ 9")]
    [InlineData("failure time,suspension time,zork|5,,1|,7,0|9,,0", "5 7+ 9")]
    [InlineData("lower,upper,zork|0,5,1|7,Inf,0|5,9,1", "(0,5] 7+ (5,9]")]
    [InlineData("lower,upper,zork|0,5,1|7,,0|5,9,1", "(0,5] 7+ (5,9]")]
    public void A_flag_needs_no_question_where_the_times_say_which_units_run(string table, string lives) =>
        Assert.Equal(lives, Lives(table));

    [Fact]
    public void Counts_of_failed_and_running_units_take_no_mark() =>
        Assert.Contains("needs no censoring", Refusal("hours,failures,suspensions|10,2,1|20,0,7", "--failed 1"));

    [Fact]
    public void A_named_column_of_unclear_codes_still_needs_its_value() =>
        Assert.Contains("--failed 1 or --failed 0", Refusal("time,zork|5,1|7,0", "--censoring-column zork"));

    [Fact]
    public void A_word_for_running_is_not_offered_as_failed() =>
        Assert.Contains("--failed Failed or --failed Sold,", Refusal("time,state|5,Failed|7,Running|9,Sold|11,Failed"));

    [Fact]
    public void Several_codes_can_each_mean_failed() =>
        Assert.Contains(
            "--failed 2, --failed 1 or --failed 0 (repeat it for several)",
            Refusal("time,status|5,0|7,1|9,2|11,0")
        );
}
