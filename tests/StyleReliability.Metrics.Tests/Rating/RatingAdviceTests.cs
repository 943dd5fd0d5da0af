using StyleReliability.Metrics.Rating;
using static StyleReliability.Metrics.Tests.Rating.MadeUpBodies;

namespace StyleReliability.Metrics.Tests.Rating;

public class RatingAdviceTests
{
    [Fact]
    public void A_long_plain_method_is_told_to_split()
    {
        var advice = AdviceOn(Lines(80, i => $"total{i} = Add(total, rates.Rate{i});"), category: null);

        Assert.Equal(new("its length (80 statements)", "split it into methods that each do one thing"), advice);
    }

    [Theory]
    [InlineData(
        "Part1(); }\nvoid Part1() {",
        "its length (81 statements, with a method that means nothing without it)"
    )]
    [InlineData("void Sum() { F(); }", "its length (81 statements, with its local functions)")]
    public void The_cause_says_what_is_rated_with_it(string start, string cause) =>
        Assert.Equal(cause, AdviceOn(start + Lines(80, i => $"total{i} = Add(total, rates.Rate{i});"), null).Cause);

    [Fact]
    public void One_long_expression_is_sized_in_tokens()
    {
        var sum = "return a\n" + Lines(300, i => $"+ a{i}") + ";";

        // 9 in the signature and braces, 3 around the terms, and 2 for each term.
        Assert.Equal("its length (612 tokens)", AdviceOn(sum, Category.Modularity).Cause);
    }

    [Fact]
    public void Deep_logic_is_told_to_leave_early()
    {
        var advice = AdviceOn(Lines(6, _ => "if (on)") + " F();", category: null);

        Assert.Equal("logic nested 6 deep (cognitive complexity 21)", advice.Cause);
        Assert.EndsWith("leave early with guard clauses", advice.Change);
    }

    [Fact]
    public void Flat_logic_is_not_told_to_move_a_nested_part()
    {
        var advice = AdviceOn(Conditions(14), Category.Structure);

        Assert.Equal("its many branches (cognitive complexity 14)", advice.Cause);
        Assert.Equal("move each group of related conditions into a method", advice.Change);
    }

    [Fact]
    public void A_crowded_line_is_named()
    {
        var crowded = "total = " + string.Join(" + ", Enumerable.Repeat("previousAmount", 10)) + ";";

        var advice = AdviceOn("F();\n" + crowded, Category.Readability);

        Assert.Equal(new("a crowded line (156 characters of code)", "break up line 6, or name its parts"), advice);
    }

    [Fact]
    public void Calls_inside_calls_are_named() =>
        Assert.Equal(
            new("expressions inside expressions (6 deep)", "name the inner values on line 5"),
            AdviceOn("A(B(C(D(E(F(1))))));", Category.Readability)
        );

    [Fact]
    public void The_place_that_takes_most_from_a_file_is_its_large_bad_method()
    {
        var file = Code.Members(
            $"void Deep() {{ {Lines(7, _ => "if (on)")} F(); }}\nvoid Large() {{\n{Conditions(40)}\n}}"
        );

        Assert.Equal("C.Large", RatedPlace.Costliest(new FileRatings(file).Places(), category: null).Name);
    }

    [Fact]
    public void A_type_of_many_small_methods_is_itself_the_cause()
    {
        var place = new FileRatings(Code.Members(SmallMethods(300))).CostliestInType(0, category: null);

        Assert.Equal("its size (300 statements)", place.AdviceOn(null).Cause);
    }

    [Fact]
    public void The_losses_of_all_places_add_up_to_what_the_file_lacks()
    {
        var ratings = new FileRatings(Code.Members($"{SmallMethods(20)}\nvoid Large() {{\n{Conditions(40)}\n}}"));

        var lacking = ratings.Sum.Tokens * (10 - ratings.Sum.Mean.Overall);
        Assert.Equal(lacking, ratings.Places().Sum(place => place.LossIn(null)), 6);
    }

    [Theory]
    [InlineData(9, null)]
    [InlineData(7.9, "lower than 80% of methods in public C#")]
    [InlineData(5.5, "lower than 90% of methods in public C#")]
    [InlineData(1, "lower than 99% of methods in public C#")]
    public void A_rank_is_the_highest_share_that_the_rating_is_below(double rating, string? rank) =>
        Assert.Equal(rank, new PublicRank("methods", [8, 7, 6, 5, 4, 3, 2]).Describe(rating));

    private static RatingAdvice AdviceOn(string body, Category? category) =>
        new FileRatings(Code.Body(body)).PlaceOfProcedure(0).AdviceOn(category);
}
