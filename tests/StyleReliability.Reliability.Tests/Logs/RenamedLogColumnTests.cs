using StyleReliability.Input;
using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

public class RenamedLogColumnTests : LogReaderTestBase
{
    private static readonly string[] Types = ["Bug", "Bug", "Story", "Task"];
    private static readonly string[] Labels = ["bug", "bug;ui", "enhancement", "question"];
    private static readonly string[] Resolutions = ["Fixed", "Fixed", "Duplicate", "Cannot Reproduce", ""];
    private static readonly string[] Statuses = ["New", "Closed", "Closed", "Rejected"];

    // Each layout's columns, and its row from the row's number, a running total, the step to it, and a random source.
    private static readonly (string Header, Func<int, int, int, Random, string> Row)[] Layouts =
    [
        ("Key,Issue Type,Created", (i, total, _, random) => $"A-{i},{random.OneOf(Types)},{Day(total)}"),
        ("Id,Created,Resolution", (i, total, _, random) => $"{i},{Day(total)},{random.OneOf(Resolutions)}"),
        ("Id,Status,Created", (i, total, _, random) => $"{i},{random.OneOf(Statuses)},{Day(total)}"),
        ("Number,Labels,Created", (i, total, _, random) => $"{i},{random.OneOf(Labels)},{Day(total)}"),
        ("Id,Created,Resolved", (i, total, step, _) => $"{i},{Day(total)},{Day(total + 3 * step)}"),
        ("Date,Defects", (i, _, step, _) => $"{Day(i)},{step}"),
        ("Date,Cumulative", (i, total, _, _) => $"{Day(i)},{total}"),
        ("Date,Defects,Hours", (i, _, step, random) => $"{Day(i)},{step},{random.Next(2, 9)}.5"),
        ("Week,Failures", (i, _, step, _) => $"{i},{step}"),
        ("Week,Cumulative", (i, total, _, _) => $"{i},{total}"),
        ("Week,Hours,Failures", (i, _, step, random) => $"{i},{random.Next(20, 90)},{step}"),
        ("No,Time between failures", (i, _, step, _) => $"{i},{step}.5"),
        ("No,Failure time", (i, total, _, _) => $"{i},{total}.5"),
    ];

    [Fact]
    public void Renaming_a_column_never_changes_the_log_silently()
    {
        foreach (var random in Seeded.Cases(300))
        {
            var layout = random.OneOf(Layouts);
            var total = 0;
            var body = Rows(random.Next(20, 40), i =>
            {
                var step = random.Next(1, 10);
                total += step;
                return layout.Row(i + 1, total, step, random);
            });
            var header = layout.Header.Split(',');
            var name = header[random.Next(header.Length)] = random.UnknownWord();
            var renamed = Lines(string.Join(',', header), body);

            Assert.True(
                IsSameOrNamed(renamed, Read(Lines(layout.Header, body)), name),
                $"{layout.Header} as {renamed}"
            );
        }
    }

    private bool IsSameOrNamed(string table, DefectLog expected, string name)
    {
        try
        {
            var log = Read(table);
            var isSame = log.Failures.Intervals.SequenceEqual(expected.Failures.Intervals);
            return isSame
                || LogSummary.Notes(log.Diagnostics).Concat(log.Diagnostics.Warnings).Any(note => note.Contains(name));
        }
        catch (InputException refusal)
        {
            return refusal.Message.Contains(name) && refusal.Message.Contains(" --");
        }
    }
}
