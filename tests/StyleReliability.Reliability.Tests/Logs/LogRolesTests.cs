using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

/// <summary>Each shape of log, with the role that each of its columns has wherever it stands.</summary>
public class LogRolesTests : LogReaderTestBase
{
    private static readonly int[] Steps = [4, 7, 2, 9, 3, 1, 6, 2];
    private static readonly int[] Totals = [4, 11, 13, 22, 25, 26, 32, 34];

    [Fact]
    public void Issues_with_a_type_and_an_outcome() =>
        AssertRoles(
            "id,,type,status,resolution,priority,version,date found,date resolved",
            Daily("Id,Title,Type,Status,Resolution,Priority,Found in,Created,Resolved", (i, day) =>
                $"{i + 1},It breaks,{(i == 2 ? "Task" : "Bug")},Closed,{(i == 4 ? "Duplicate" : "Fixed")},High,4.2,{day},{day}"
            )
        );

    [Fact]
    public void Issues_with_labels_and_a_severity() =>
        AssertRoles(
            "id,labels,severity,date found",
            Daily("Id,Labels,Severity,Created", (i, day) =>
                $"{i + 1},{(i == 2 ? "question" : "bug")},{(i == 4 ? "enhancement" : "major")},{day}"
            )
        );

    [Fact]
    public void Issues_with_flags() =>
        AssertRoles(
            "id,marks duplicates or rejected,marks other issues,date found",
            Daily("Id,Duplicate of,Is bug,Created", (i, day) =>
                $"{i + 1},{(i == 2 ? "1" : "")},{(i == 4 ? "no" : "yes")},{day}"
            )
        );

    [Fact]
    public void Issues_whose_columns_are_known_by_their_values() =>
        AssertRoles(
            "id,type,status,priority,date found",
            Daily("Id,Zork,Quux,Blip,Created", (i, day) =>
                $"{i + 1},{(i % 3 == 2 ? "Story" : "Bug")},{(i % 2 == 0 ? "Open" : "Closed")},{(i < 4 ? "High" : "Low")},{day}"
            )
        );

    [Fact]
    public void Counts_by_day() =>
        AssertRoles(
            "period,count,test hours",
            Daily("Date,Defects,Hours", (i, day) => $"{day},{Steps[i]},{Steps[^(i + 1)]}.5")
        );

    [Fact]
    public void Running_totals_by_week() =>
        AssertRoles("period,cumulative count", Daily("Week,Cumulative", (i, _) => $"{i + 1},{Totals[i]}"));

    [Fact]
    public void Counts_with_their_hours() =>
        AssertRoles(
            "period,test hours,count",
            Daily("Week,Hours,Failures", (i, _) => $"{i + 1},{Steps[^(i + 1)]}.5,{Steps[i]}")
        );

    [Fact]
    public void Counts_with_a_running_total_of_hours() =>
        AssertRoles("time from the start,count", Daily("Hours,Failures", (i, _) => $"{10 * Totals[i]},{Steps[i]}"));

    [Fact]
    public void Counts_with_the_length_of_each_period() =>
        AssertRoles(
            "time since the row above,count",
            Daily("Interval,Failures", (i, _) => $"{Steps[^(i + 1)]}.5,{Steps[i]}")
        );

    [Fact]
    public void Numbered_gaps() =>
        AssertRoles(",time since the row above", Daily("Zork,Time between failures", (i, _) => $"{i + 1},{Steps[i]}"));

    [Fact]
    public void Numbered_failure_times() =>
        AssertRoles(",time from the start", Daily("Zork,Failure time", (i, _) => $"{i + 1},{Totals[i]}"));

    private static Dictionary<string, string> RolesOf(DefectLog log) =>
        log.Diagnostics.Tables[0].Columns.ToDictionary(column => column.Name, column => column.Role?.Name ?? "");

    private void AssertRoles(string roles, string table)
    {
        var log = Read(table);
        Assert.Equal(roles, string.Join(',', RolesOf(log).Values));
        foreach (var rotated in ColumnOrders.Rotations(table).Select(text => Read(text)))
        {
            Assert.Equal(RolesOf(log), RolesOf(rotated));
            Assert.Equal(log.Failures.Intervals, rotated.Failures.Intervals);
            Assert.Equal(log.Diagnostics.Notes.Order(), rotated.Diagnostics.Notes.Order());
        }
    }
}
