using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

public class LogSummaryTests : LogReaderTestBase
{
    [Fact]
    public void What_is_left_out_is_counted_by_reason()
    {
        var text = Lines(
            "ID,Created,Type,Status",
            ThreeFixedBugs,
            $"7,{Day(1)},Task,Open",
            $"5,{Day(1)},Task,Open",
            $"8,{Day(1)},Bug,Invalid",
            $"6,{Day(1)},Bug,Open"
        );

        var log = Read(text, Where("ID!=6"));

        Assert.Contains(
            "left out 2 other issues, 1 duplicate or rejected and 1 that fail --where ID!=6",
            LogSummary.Line(log)
        );
    }

    [Fact]
    public void What_is_not_understood_comes_with_the_way_to_explain_it()
    {
        var log = Read(Daily("Id,Created,Status", (i, day) => $"{i + 1},{day},Zork"));

        Assert.Contains(
            "Not understood under 'Status', and counted: 'Zork' (8). --value says what they mean.",
            LogSummary.Notes(log.Diagnostics)
        );
    }
}
