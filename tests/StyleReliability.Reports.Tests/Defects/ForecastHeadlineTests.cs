using System.Text.RegularExpressions;

namespace StyleReliability.Reports.Tests.Defects;

public class ForecastHeadlineTests : ToolTests
{
    [Theory]
    [InlineData("tracker.csv", "Expect about", "living tracker")]
    [InlineData("tracker.csv --max-remaining 5", "Keep testing.", "living tracker")]
    [InlineData("tracker.csv --max-next 500", "You can stop testing.", "at most 500 come in 90 days")]
    [InlineData("tracker.csv --release 4.2", "Expect about", "still to come")]
    [InlineData("tracker.csv --release 4.2 --max-remaining 1 --max-open 0", "Keep testing.", "in 30 days, ")]
    [InlineData("tracker.csv --release 4.2 --max-next 0 --horizon 6w", "Keep testing.", "in the next 42 days")]
    [InlineData("tracker.csv --release 4.2 --min-mttf 300", "Keep testing.", "mean time between failures")]
    [InlineData("tracker.csv --release 4.2 --max-open 0", "Keep testing.", "over the limit of 0")]
    [InlineData("tracker.csv --release 4.2 --max-open 1", "You can stop testing.", "still open: 1 'Low'")]
    [InlineData("tracker.csv --release 4.1 --max-open 0", "You can stop testing.", "No found defect is open")]
    [InlineData("tracker.csv --release 4.2 --max-next 5 --until 2026-12-24", "Do not stop", "stale")]
    [InlineData("defects.csv --max-remaining 1", "Keep testing.", "short of 90%")]
    [InlineData("defects.csv --max-remaining 500", "You can stop testing.", "over 99%")]
    public void It_is_two_sentences(string line, string start, string reason)
    {
        var words = line.Split(' ');

        var output = Run(["forecast", Repository.At($"samples/{words[0]}"), .. words[1..]]).Output;

        var headline = output.Split("\n\n")[0].Replace('\n', ' ');
        var sentences = Regex.Split(headline, @"(?<=\.) ");
        Assert.Equal(2, sentences.Length);
        Assert.StartsWith(start, sentences[0]);
        Assert.Contains(reason, sentences[1]);
    }

    [Fact]
    public void A_missed_target_that_it_has_no_room_for_comes_next()
    {
        var sample = Repository.At("samples/tracker.csv");

        var output = Run("forecast", sample, "--release", "4.2", "--max-remaining", "1", "--max-open", "0").Output;

        Assert.StartsWith("1 found defect is still open, over the limit of 0.", output.Split("\n\n")[1]);
    }
}
