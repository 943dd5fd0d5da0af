using StyleReliability.Input;

namespace StyleReliability.Reliability.Tests.Lifetimes;

public class RenamedLifeColumnTests : LifeTestBase
{
    // Each layout's columns, and a row of them from a time, whether the unit failed, and a count.
    private static readonly (string Header, Func<int, bool, int, string> Row)[] Layouts =
    [
        ("time,censored", (time, failed, _) => $"{time},{(failed ? 0 : 1)}"),
        ("hours,event,qty", (time, failed, count) => $"{time},{(failed ? 1 : 0)},{count}"),
        ("cycles,state,count", (time, failed, count) => $"{time},{(failed ? "Failed" : "Suspended")},{count}"),
        ("age,months,failed", (time, failed, count) => $"{20 + 3 * count},{time},{(failed ? "yes" : "no")}"),
        ("lower,upper,n", (time, failed, count) => $"{time},{(failed ? $"{time + 50}" : "Inf")},{count}"),
        ("entry,time,failed", (time, failed, count) => $"{time * count / 20},{time},{(failed ? 1 : 0)}"),
        ("days,failures,suspensions", (time, failed, count) => $"{time},{count},{(failed ? 0 : 7)}"),
        ("failure time,suspension time", (time, failed, _) => failed ? $"{time}," : $",{time}"),
    ];

    [Fact]
    public void Renaming_a_column_never_changes_the_lives_silently()
    {
        foreach (var random in Seeded.Cases(400))
        {
            var layout = random.OneOf(Layouts);
            var body = string.Concat(
                Enumerable
                    .Range(0, random.Next(8, 30))
                    .Select(i =>
                        "|"
                        + layout.Row(
                            random.Next(100, 5000),
                            i < 2 || (i > 2 && random.Next(2) == 0),
                            random.Next(1, 13)
                        )
                    )
            );
            var header = layout.Header.Split(',');
            var name = header[random.Next(header.Length)] = random.UnknownWord();
            var renamed = string.Join(',', header) + body;

            Assert.True(IsSameOrNamed(renamed, Lives(layout.Header + body), name), renamed);
        }
    }

    private bool IsSameOrNamed(string table, string expected, string name)
    {
        try
        {
            var data = Read(table);
            return Notation(data) == expected || data.Remarks.Any(remark => remark.Contains(name));
        }
        catch (InputException refusal)
        {
            return refusal.Message.Contains(name) && refusal.Message.Contains(" --");
        }
    }
}
