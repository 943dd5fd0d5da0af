using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class TablePreviewTests : TableTestBase
{
    [Fact]
    public void A_refusal_keeps_the_table_that_was_opened()
    {
        var preview = new TablePreview();

        preview.Fill(() =>
            Ask<TableSummary>("Key,Title\n1,a", table => throw table.Error("no"), Defaults with { Preview = preview })
        );

        Assert.Equal(["Key", "Title"], Assert.Single(preview.Tables).Columns.Select(column => column.Name));
        Assert.EndsWith("line 1: no", preview.Refusal.Message);
    }

    [Fact]
    public void A_refusal_before_any_table_is_an_error() =>
        Assert.Throws<InputException>(() => new TablePreview().Fill(() => throw new InputException("no")));

    [Fact]
    public void The_first_rows_say_why_they_were_left_out() =>
        Assert.Equal(
            [new(3, "bad: the row has only 1 of the 2 columns"), new(4, "left out: rows of totals")],
            Ask(
                "Key,Title\n1,a\n2\nTotal,2",
                table => table.Rows(needed: 1).Count() == 1 ? table.Reading.FirstRows.ToList() : null,
                Defaults with
                {
                    SkipBadRows = true,
                }
            )
        );
}
