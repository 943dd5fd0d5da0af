using StyleReliability.Metrics.Configuration;
using StyleReliability.Reports.Code;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Reports.Tests.Code;

public class FindingWordingTests
{
    [Fact]
    public void Each_of_several_cuts_is_read_from_the_advice() =>
        Assert.Equal(
            [
                [3, 20],
                [5, 9],
                [22, 30],
            ],
            CutsIn(
                "split it: lines 3 to 20, within them 5 to 9 and 22 to 30 would each stand alone, and bring it from 31 to 12"
            )
        );

    [Fact]
    public void Advice_without_lines_has_no_cut() => Assert.Empty(CutsIn("bring it from 31 to 12"));

    private static int[][] CutsIn(string advice) =>
        FindingWording.Cuts(
            new([new FileFinding(null, new("SR2007", Category.Structure, Severity.Warning, 1, advice))])
        );
}
