using StyleReliability.Metrics.Rating;

namespace StyleReliability.Metrics.Tests.Rating;

public class RatingTests
{
    [Theory]
    [InlineData(2, 8)]
    [InlineData(5, 4)]
    public void The_median_of_public_code_rates_8_and_its_worst_tenth_starts_at_4(double sum, double rating) =>
        Assert.Equal(rating, new RatingScale(Median: 2, WorstTenth: 5).Rate(sum), 9);

    [Theory]
    [InlineData(-1e6, 10)]
    [InlineData(1e6, 1)]
    public void The_scale_ends_at_1_and_10(double sum, double rating) =>
        Assert.Equal(rating, new RatingScale(Median: 2, WorstTenth: 5).Rate(sum), 9);

    // By hand, from a volume of 41.209, no decision, 24 characters of code and one pair of parentheses. The sums are
    // 12.051, -2.303 and 4.547, and their logits 3.732, 3.602 and 4.832.
    [Fact]
    public void A_procedure_is_rated_by_the_published_formulas()
    {
        var ratings = new FileRatings(Code.Members("int Area(int w, int h) => w * h;")).OfProcedure(0);

        Assert.Equal(9.79, ratings.Modularity, 2);
        Assert.Equal(9.76, ratings.Structure, 2);
        Assert.Equal(9.93, ratings.Readability, 2);
        Assert.Equal(9.83, ratings.Overall, 2);
    }

    [Fact]
    public void Code_under_every_limit_is_told_apart()
    {
        var shorter = Code.Body(MadeUpBodies.Conditions(2));
        var longer = Code.Body(MadeUpBodies.Conditions(12));

        Assert.Empty(longer.Findings);
        Assert.True(Mean(longer).Modularity < Mean(shorter).Modularity - 1);
        Assert.True(Mean(longer).Structure < Mean(shorter).Structure - 1);
        Assert.True(Mean(longer).Readability < Mean(shorter).Readability);
    }

    [Fact]
    public void A_file_with_no_procedure_rates_10() =>
        Assert.Equal(Ratings.Best, Mean(Code.File("record Point(int X, int Y);")));

    [Fact]
    public void Procedures_count_by_their_tokens()
    {
        var sum = RatingSum.Weigh(new(10, 10, 10), tokens: 100) + RatingSum.Weigh(new(2, 6, 10), tokens: 300);

        Assert.Equal(new(4, 7, 10), sum.Mean);
    }

    [Fact]
    public void A_files_modularity_is_half_that_of_its_types()
    {
        var ratings = new FileRatings(Code.Body(MadeUpBodies.Conditions(12)));

        var expected = (ratings.OfProcedure(0).Modularity + ratings.OfType(0).Modularity) / 2;
        Assert.Equal(expected, ratings.Sum.Mean.Modularity, 9);
    }

    [Fact]
    public void A_large_type_of_small_methods_is_low_in_modularity_alone()
    {
        var type = new FileRatings(Code.Members(MadeUpBodies.SmallMethods(300))).OfType(0);

        Assert.True(type.Modularity < Ratings.Low);
        Assert.True(type.Structure > 9);
        Assert.True(type.Readability > 9);
    }

    [Fact]
    public void Blank_lines_comments_and_indentation_change_no_rating()
    {
        var lines = MadeUpBodies.Conditions(12).Split('\n');
        var plain = Mean(Code.Body(string.Join('\n', lines)));
        string[] padding = ["", "\n\n", "//\n", "// Works out the next value.\n", "/* */ ", "        "];

        foreach (var random in Seeded.Cases(20))
            Assert.Equal(plain, Mean(Code.Body(string.Join('\n', lines.Select(line => random.OneOf(padding) + line)))));
    }

    private static Ratings Mean(FileMeasure file) => new FileRatings(file).Sum.Mean;
}
