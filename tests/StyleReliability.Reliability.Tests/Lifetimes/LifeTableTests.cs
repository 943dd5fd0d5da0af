using StyleReliability.Input.Tables;
using StyleReliability.Reliability.Lifetimes;

namespace StyleReliability.Reliability.Tests.Lifetimes;

public class LifeTableTests : LifeTestBase
{
    [Fact]
    public void Every_row_is_counted_or_left_out_for_a_reason()
    {
        var rows = Read(
            "time,failed,count,plant|5,1,2,A|0,0,4,A|7,1,0,A|9,1,1,B|soon,1,1,A|11,0,3,A|Total,,10,",
            "--where plant=A --skip-bad-rows"
        ).Table;

        Assert.Equal(
            "Counted 2 of 7 rows; left out 1 row outside --where plant=A, 1 row of totals, "
                + "1 row of units that had not yet run, 1 row with no units and 1 bad row.",
            rows.Line
        );
    }

    [Fact]
    public void The_columns_that_were_read_are_named() =>
        Assert.Equal(
            [new(LifeColumn.Time, "Hours"), new(LifeColumn.Censoring, "State"), new(LifeColumn.Count, "Qty")],
            Read("Qty,State,Hours|2,F,5|1,S,7").Columns.ToList()
        );

    [Fact]
    public void Traits_that_were_not_used_are_named() =>
        Assert.StartsWith(
            "Did not use 'voltage' and 'plant', so all rows",
            Assert.Single(Read("time,failed,voltage,plant|5,1,26,A|7,0,30,B|9,1,26,A").Remarks)
        );

    [Fact]
    public void Ids_dates_and_free_text_need_no_remark() =>
        Assert.Empty(
            Read(
                "serial,time,failed,built,note|17,5,1,2026-01-05,a b|4,7,0,2026-01-06,c d|90,9,1,2026-01-07,e f|8,11,1,2026-01-09,g h"
            ).Remarks
        );

    [Fact]
    public void A_trait_that_a_condition_settles_needs_no_remark() =>
        Assert.Empty(Read("time,plant|5,A|7,B|9,A", "--where plant=A").Remarks);

    [Fact]
    public void Ids_that_repeat_are_named() =>
        Assert.StartsWith("Values of 'id' repeat", Assert.Single(Read("id,time|4,5|4,7|9,9").Remarks));

    [Fact]
    public void A_condition_that_no_row_meets_lists_the_values() =>
        Assert.Contains(
            "no row meets --where; 'plant' holds 'A' and 'B'",
            Refusal("time,plant|5,A|7,B|9,A", "--where plant=C")
        );

    [Fact]
    public void A_failure_at_0_is_a_bad_row() => Assert.Contains("line 2: a time to failure is 0", Refusal("time|0|7"));

    [Fact]
    public void A_missing_time_is_a_bad_row() =>
        Assert.Contains("line 3: the time is missing", Refusal("time,failed|5,1|NA,1|9,0"));

    [Fact]
    public void A_mark_past_the_first_thousands_of_rows_is_seen() =>
        Assert.Contains(
            "'zork' may mark",
            Refusal(
                "time,zork" + string.Concat(Enumerable.Range(1, 2500).Select(i => $"|{i * 3},{(i < 2400 ? 1 : 0)}"))
            )
        );

    [Fact]
    public void An_empty_column_of_marks_is_named() =>
        Assert.StartsWith("'status' is empty", Assert.Single(Read("time,status|5,|7,").Remarks));

    [Fact]
    public void A_header_alone_is_refused() => Assert.Contains("no rows under the header", Refusal("time,status"));

    [Fact]
    public void Bounds_with_a_unit_in_each_cell_are_not_ignored() =>
        Assert.Equal("500 1000", Follow("from,to|0 h,500|500 h,1000", "--column lower=none"));

    [Theory]
    [InlineData("time,failed|5,1", "1 unit failed at 5")]
    [InlineData("entry,time,failed,count|2,5,0,3|1,9,1,1", "3 units still running at 5, watched from 2")]
    [InlineData("hours,failures,suspensions|10,2,7|20,4,0", "2 units failed at 10 and 7 units still running at 10")]
    public void A_preview_says_what_a_row_stands_for(string table, string meaning)
    {
        var preview = new TablePreview();

        LifetimesRun.Read(
            Files.Write("lives.csv", table.Replace('|', '\n')),
            new(DefaultTable with { Preview = preview })
        );

        Assert.Equal(meaning, preview.Tables[0].FirstRows.First().Meaning);
    }

    [Theory]
    [InlineData("time,failed,count|50,1,2|70,0,12|90,1,1")]
    [InlineData("hours,failures,suspensions|10,2,1|20,0,3|30,1,0")]
    [InlineData("hours,failed,censored|10,1,1|20,0,1|30,1,0")]
    [InlineData("time,n.risk,n.event|10,10,2|20,7,3")]
    [InlineData("hours,inspected,failed|10,9,1|20,6,4")]
    [InlineData("lower,upper,state,n|0,10,Left,2|10,20,Interval,7|20,20,Right,5")]
    [InlineData("entry,exit,event|0,10,1|5,20,1|8,30,0")]
    [InlineData("failure time,suspension time|12,|,40|20,")]
    [InlineData("start,end,duration,event|0,10,10,1|5,20,15,1|8,30,22,0")]
    public void The_order_of_the_columns_does_not_matter(string table) =>
        Assert.All(ColumnOrders.Rotations(table.Replace('|', '\n')), rotated =>
            Assert.Equal(Lives(table), Lives(rotated))
        );
}
