using StyleReliability.Scanning;

namespace StyleReliability.Gating.Tests;

public class RatingTargetTests : ToolTests
{
    private const string Area = "int Area(int w, int h) => w * h;";

    // By hand: modularity (9.79 + 9.99) / 2, structure 9.76 and readability 9.93.
    [Theory]
    [InlineData(9.8, true)]
    [InlineData(9.9, false)]
    public void The_overall_rating_is_set_against_the_minimum(double minimum, bool isMet)
    {
        WriteClass(Area);

        var outcome = Decide(minimum);

        Assert.Equal(isMet, outcome.IsMet);
        Assert.Equal(9.86, outcome.Figure.Value, 2);
    }

    [Fact]
    public void A_missed_rating_names_the_place_that_takes_most_from_it()
    {
        WriteClass(Area, Tangled("Price", 40));

        var outcome = Decide(minimum: 7);

        Assert.Matches(@"^the overall rating is \d\.\d+, below the minimum of 7$", outcome.Shortfall);
        Assert.Equal("Shop.Price", Assert.Single(outcome.Places).Rated.Name);
    }

    [Fact]
    public void A_small_fix_to_code_that_was_below_the_minimum_passes()
    {
        CommitClass(Tangled("Price", 40));
        WriteClass(Tangled("Price", 41));

        var outcome = Decide(minimum: 7, since: "HEAD");

        Assert.True(outcome.IsMet);
        Assert.EndsWith("the change has not made that clearly worse.", outcome.Remark);
    }

    [Fact]
    public void It_fails_where_touched_code_is_held_to_the_minimum()
    {
        CommitClass(Tangled("Price", 40));
        WriteClass(Tangled("Price", 41));

        Assert.False(Decide(minimum: 7, since: "HEAD", failsOnTouched: true).IsMet);
    }

    [Fact]
    public void Renaming_such_code_passes()
    {
        CommitClass(Tangled("Price", 40));
        WriteClass(Tangled("Cost", 40));

        Assert.True(Decide(minimum: 7, since: "HEAD").IsMet);
    }

    [Fact]
    public void Making_it_clearly_worse_fails()
    {
        CommitClass(Tangled("Price", 40));
        WriteClass(Tangled("Price", 50));

        Assert.False(Decide(minimum: 7, since: "HEAD").IsMet);
    }

    [Fact]
    public void New_code_below_the_minimum_fails()
    {
        CommitClass(Area);
        WriteClass(Area, Tangled("Price", 40));

        Assert.False(Decide(minimum: 7, since: "HEAD").IsMet);
    }

    [Fact]
    public void A_change_to_one_piece_of_a_chopped_method_is_named()
    {
        const string caller = "void Price() => Part1();";
        CommitClass(caller, Tangled("Part1", 20));
        WriteClass(caller, Tangled("Part1", 40));

        Assert.Equal("Shop.Part1", Decide(minimum: 7, since: "HEAD").Places[0].Rated.Name);
    }

    private static string Tangled(string name, int conditions) =>
        $"void {name}()\n{{\n"
        + string.Concat(Enumerable.Range(1, conditions).Select(i => $"if (count > limits.Level{i}) total += {i};\n"))
        + "}";

    private void WriteClass(params string[] members) =>
        Files.Write("Shop.cs", $"class Shop\n{{\n{string.Join('\n', members)}\n}}\n");

    private void CommitClass(params string[] members)
    {
        WriteClass(members);
        Files.Commit("Start");
    }

    private Outcome Decide(double minimum, string since = null, bool failsOnTouched = false)
    {
        var request = new ScanRequest([Files.Folder], new(new(null, Stream.Null, Stream.Null)))
        {
            Since = since,
            FailsOnTouched = failsOnTouched,
        };
        return Judge.Decide([new RatingTarget(new(minimum))], new(ScanRun.Run(request))).Outcomes.Single();
    }
}
