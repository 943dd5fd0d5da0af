using System.Text;
using StyleReliability.Input;
using StyleReliability.Reliability.Counting;

namespace StyleReliability.Reliability.Tests.Counting;

public class RecaptureRunTests : FileTestBase
{
    // Of three reviewers who found 3, 5 and 6 defects, two of which they all found.
    private const double TotalOfThreeReviews = 15.333;

    private const string ThreeColumns = """
        Defect,Ann,Bo,Big
        1,y,y,y
        2,y,n,n
        3,n,y,y
        """;

    // 20 × 25 / 5 = 100 in all, of which 40 are found.
    [Fact]
    public void Two_counts_and_their_overlap_give_what_remains()
    {
        var result = RecaptureRun.Run(new(Path: null, Found: [20, 25], Common: 5, Confidence, DefaultTable));

        Assert.Equal(60, result.Count.Remaining, 4);
    }

    [Fact]
    public void A_matrix_of_ones_and_zeros_is_read_without_its_total()
    {
        const string table = """
            defect,A,B,C
            1,1,1,1
            2,1,1,1
            3,1,0,0
            4,0,1,0
            5,0,1,0
            6,0,1,0
            7,0,0,1
            8,0,0,1
            9,0,0,1
            10,0,0,1
            Total,3,5,6
            """;

        Assert.Equal(TotalOfThreeReviews, Estimate(table).Count.Total.Value, 3);
    }

    [Fact]
    public void A_matrix_of_crosses_is_read_under_its_title()
    {
        const string table = """
            Review of March
            ID;A;B;C
            d1;x;x;x
            d2;X;x;x
            d3;x;;
            d4;;x;
            d5;;x;
            d6;;x;
            d7;;;x
            d8;;;x
            d9;;;x
            d10;;;x
            """;

        Assert.Equal(TotalOfThreeReviews, Estimate(table).Count.Total.Value, 3);
    }

    [Fact]
    public void Pairs_parted_by_tabs_count_once_and_in_any_case()
    {
        const string table = """
            Defect,Reviewer
            1,A
            1,B
            1,C
            2,A
            2,b
            2,C
            3,A
            4,B
            5,B
            6,B
            7,C
            8,C
            9,C
            10,C
            10,C
            """;

        var result = Estimate(table.Replace(',', '\t'));

        Assert.Equal(TotalOfThreeReviews, result.Count.Total.Value, 3);
    }

    [Fact]
    public void Pairs_may_name_their_defects()
    {
        const string table = """
            defect,reviewer
            leak,A
            leak,B
            leak,C
            race,A
            race,B
            race,C
            c,A
            d,B
            e,B
            f,B
            g,C
            h,C
            i,C
            j,C
            """;

        Assert.Equal(TotalOfThreeReviews, Estimate(table).Count.Total.Value, 3);
    }

    [Theory]
    [InlineData("Major?", "1", "0")]
    [InlineData("Security", "x", "")]
    [InlineData("Blocks release", "y", "n")]
    public void A_column_that_classifies_defects_is_no_reviewer(string name, string yes, string no)
    {
        var table = $"""
            Defect,Ann,Bo,{name}
            1,x,x,{yes}
            2,x,,{no}
            3,,x,{yes}
            """;
        using var notes = new MemoryStream();
        var terminal = new Terminal(() => Stream.Null, Stream.Null, notes);

        var result = RecaptureRun.Run(RequestFor(table) with { Table = new(terminal) });

        Assert.Equal(["Ann", "Bo"], result.Reviewers.Select(reviewer => reviewer.Name));
        Assert.Contains($"Left out '{name}'", Encoding.UTF8.GetString(notes.ToArray()));
    }

    [Fact]
    public void Reviewers_can_be_chosen_in_any_case() =>
        Assert.Equal(["Ann", "Bo"], Estimate(ThreeColumns, "ann", "Bo").Reviewers.Select(reviewer => reviewer.Name));

    [Fact]
    public void A_mistyped_reviewer_gets_a_suggestion() =>
        AssertRefused("did you mean 'Ann'?", () => Estimate(ThreeColumns, "Anne", "Bo"));

    [Fact]
    public void Reviewers_can_be_chosen_from_pairs()
    {
        const string table = """
            defect,reviewer
            1,Ann
            1,Bo
            2,Bo
            3,Cy
            """;

        Assert.Equal(2, Estimate(table, "Ann", "Bo").Count.Found);
    }

    private RecaptureRequest RequestFor(string table) =>
        new(Files.Write("reviews.csv", table), Found: [], Common: null, Confidence, DefaultTable);

    private RecaptureResult Estimate(string table, params string[] reviewers) =>
        RecaptureRun.Run(RequestFor(table) with { Reviewers = reviewers });
}
