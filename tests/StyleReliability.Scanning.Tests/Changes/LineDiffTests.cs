using StyleReliability.Scanning.Changes;

namespace StyleReliability.Scanning.Tests.Changes;

/// <summary>The versions are long, and differ near both ends, so that no one shortest diff is made of them.</summary>
public class LineDiffTests
{
    private const int Length = 6000;

    private static readonly string[] Unique = [.. Enumerable.Range(0, Length).Select(line => $"line {line}")];

    [Fact]
    public void All_rewritten_lines_are_inserted() =>
        Assert.Equal(
            Enumerable.Range(0, Length),
            LineDiff.FindInserted(Unique, [.. Unique.Select(line => line + "!")])
        );

    [Fact]
    public void Of_two_blocks_that_trade_places_the_shorter_is_inserted() =>
        Assert.Equal(
            Enumerable.Range(4000, 2000),
            LineDiff.FindInserted(Unique, [.. Unique[2000..], .. Unique[..2000]])
        );

    [Fact]
    public void Of_reversed_lines_one_stays() =>
        Assert.Equal(Length - 1, LineDiff.FindInserted(Unique, [.. Enumerable.Reverse(Unique)]).Count);

    [Fact]
    public void A_long_insertion_is_found_in_a_table_without_a_unique_line()
    {
        var random = new Random(1);
        var digits = Array.ConvertAll(Unique, _ => $"{random.Next(10)},");
        string[] now = [.. digits[..3000], .. Enumerable.Repeat("x,", 3000), .. digits[3000..]];

        Assert.Equal(Enumerable.Range(3000, 3000), LineDiff.FindInserted(["x,", .. digits, "x,"], now));
    }

    [Fact]
    public void An_insertion_is_found_in_lines_that_repeat_throughout()
    {
        var cycle = Enumerable.Range(0, Length).Select(line => $"{line % 7},").ToArray();
        string[] now = [.. cycle[..3000], "x,", .. cycle[3000..]];

        Assert.Contains(3000, LineDiff.FindInserted(["x,", .. cycle, "x,"], now));
    }

    [Fact]
    public void Edits_are_found_among_lines_that_are_all_alike()
    {
        var zeros = Array.ConvertAll(Unique, _ => "0,");
        string[] now = ["a", .. zeros[..2500], "b", .. zeros[2500..], "c"];

        Assert.Equal([0, 2501, 6002], LineDiff.FindInserted(zeros, now));
    }
}
