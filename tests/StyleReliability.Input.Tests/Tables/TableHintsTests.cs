using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class TableHintsTests : TableTestBase
{
    [Theory]
    [InlineData("Bugs", "Key,Created", 0, -1)]
    [InlineData("Bugs", "1,2|3,4", 0, 0)]
    [InlineData("Bugs", "Key,Title|1,a", 0, 2)]
    [InlineData("Bugs", "Title,Created|a,2026-01-05", 0, 2)]
    [InlineData("Data", "Key,Created|1,2026-01-05", 1, 2)]
    [InlineData("All bugs", "Key,Created|1,|2,|3,2026-01-05", 2, 2)]
    [InlineData("Bugs", "Key,Created|1,2026-01-05|2,|3,", 0, 2)]
    public void A_dated_list_of_records_looks_most_like_the_table(string name, string rows, int kind, int known) =>
        Assert.Equal(
            (kind, known),
            (Hints with { RecordNames = new("Key"), SheetWords = new("bugs") }).Score(
                name,
                [.. rows.Split('|').Select(row => new Row(1, row.Split(',')))]
            )
        );
}
