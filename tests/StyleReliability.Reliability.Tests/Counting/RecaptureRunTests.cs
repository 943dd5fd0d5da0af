using System.Text;
using StyleReliability.Input;
using StyleReliability.Input.Tables;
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

    [Fact]
    public void A_row_without_a_find_is_left_out_with_that_reason() =>
        Assert.Equal(
            "Counted 2 of 3 rows; left out 1 row without a find.",
            Estimate("Defect,Ann,Bo\n1,x,x\n2,,\n3,,x").Table.Line
        );

    [Fact]
    public void A_column_of_words_is_refused_with_the_reviewers_to_name()
    {
        const string table = "Defect,Ann,Bo,Verdict\n1,x,x,real\n2,x,,real\n3,,x,dubious\n4,x,,real";

        AssertRefused("--reviewers Ann,Bo", () => Estimate(table));
        Assert.Equal([3, 2], Estimate(table, "Ann", "Bo").Reviewers.Select(reviewer => reviewer.Found));
    }

    [Fact]
    public void Free_text_under_any_heading_is_no_reviewer() =>
        Assert.Equal(2, Estimate("Defect,Zork,Ann,Bo\n1,a b,x,x\n2,c d,x,\n3,e f,,x\n4,g h,x,").Reviewers.Count);

    [Fact]
    public void Pairs_under_unknown_headings_are_read_once_the_reviewer_is_named()
    {
        var request = RequestFor("Zork,Quux\nD1,Ann\nD1,Bo\nD2,Bo\nD3,Ann");

        AssertRefused("--reviewer-column NAME", () => RecaptureRun.Run(request));
        Assert.Equal(3, RecaptureRun.Run(request with { ReviewerColumn = "Quux" }).Count.Found);
    }

    [Fact]
    public void A_pair_that_was_not_found_is_no_find() =>
        Assert.Equal(
            [2, 1],
            Estimate("defect,reviewer,found\n1,Ann,1\n1,Bo,1\n2,Ann,1\n2,Bo,0")
                .Reviewers.Select(reviewer => reviewer.Found)
        );

    [Fact]
    public void A_status_beside_pairs_is_named_and_where_settles_it()
    {
        var request = RequestFor("defect,reviewer,Zork\n1,Ann,real\n1,Bo,real\n2,Ann,real\n3,Bo,void");

        var chosen = RecaptureRun.Run(request with { Conditions = [RowCondition.Parse("Zork=real")] });

        Assert.Contains("whatever 'Zork' says", Assert.Single(RecaptureRun.Run(request).Table.Notes));
        Assert.Equal(2, chosen.Count.Found);
        Assert.Empty(chosen.Table.Notes);
    }

    [Fact]
    public void The_numbers_of_rows_do_not_name_the_defects_of_pairs() =>
        Assert.Equal(2, Estimate(",Zork,reviewer\n1,D1,Ann\n2,D1,Bo\n3,D2,Bo").Count.Found);

    private RecaptureRequest RequestFor(string table) =>
        new(Files.Write("reviews.csv", table), Found: [], Common: null, Confidence, DefaultTable);

    private RecaptureResult Estimate(string table, params string[] reviewers) =>
        RecaptureRun.Run(RequestFor(table) with { Reviewers = reviewers });
}
