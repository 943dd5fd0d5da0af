namespace StyleReliability.Reliability.Tests.Counting;

public class CountingTests : ToolTests
{
    // Stryker itself printed a mutation score of 47.83% for this report.
    [Fact]
    public void A_Stryker_report_gives_the_seeded_counts()
    {
        var json = Json("seeding", "--stryker", Repository.At("samples/mutation-report.json"), "--real-found", "11");
        Assert.Equal((46, 22, 23.0), ((int)json["seeded"], (int)json["seededFound"], (double)json["totalFaults"]));
    }

    [Theory]
    [InlineData(
        "defect,A,B,C\n1,1,1,1\n2,1,1,1\n3,1,0,0\n4,0,1,0\n5,0,1,0\n6,0,1,0\n7,0,0,1\n8,0,0,1\n9,0,0,1\n10,0,0,1\nTotal,3,5,6"
    )]
    [InlineData(
        "Review of March\nID;A;B;C\nd1;x;x;x\nd2;X;x;x\nd3;x;;\nd4;;x;\nd5;;x;\nd6;;x;\nd7;;;x\nd8;;;x\nd9;;;x\nd10;;;x"
    )]
    [InlineData(
        "Defect\tReviewer\n1\tA\n1\tB\n1\tC\n2\tA\n2\tb\n2\tC\n3\tA\n4\tB\n5\tB\n6\tB\n7\tC\n8\tC\n9\tC\n10\tC\n10\tC"
    )]
    [InlineData(
        "defect,reviewer\nleak,A\nleak,B\nleak,C\nrace,A\nrace,B\nrace,C\nc,A\nd,B\ne,B\nf,B\ng,C\nh,C\ni,C\nj,C"
    )]
    public void Reviews_are_read_in_either_shape(string table) =>
        Assert.Equal(15.333, (double)Piped(table, "recapture", "-", "--format", "json").Json["totalFaults"], 3);

    [Theory]
    [InlineData("Major?", "1", "0")]
    [InlineData("Security", "x", "")]
    [InlineData("Blocks release", "y", "n")]
    public void A_column_that_classifies_defects_is_no_reviewer(string name, string yes, string no)
    {
        var table = Files.Write("reviews.csv", $"Defect,Ann,Bo,{name}\n1,x,x,{yes}\n2,x,,{no}\n3,,x,{yes}");

        var ran = Run("recapture", table, "--format", "json");

        Assert.Equal(["Ann", "Bo"], Texts(ran.Json["reviewers"], "name"));
        Assert.Contains($"Left out '{name}'", ran.Error);
    }

    [Fact]
    public void The_reviewers_are_named_and_can_be_chosen()
    {
        var table = Files.Write("reviews.csv", "Defect,Ann,Bo,Big\n1,y,y,y\n2,y,n,n\n3,n,y,y");

        Assert.Contains("The reviewers Ann (2), Bo (2) and Big (2)", Run("recapture", table).Output);
        Assert.Equal(["Ann", "Bo"], Texts(Json("recapture", table, "--reviewers", "ann,Bo")["reviewers"], "name"));
        Refuses("did you mean 'Ann'?", "recapture", table, "--reviewers", "Anne", "Bo");
    }

    [Fact]
    public void Reviewers_can_be_chosen_from_pairs() =>
        Assert.Equal(
            2,
            (int)
                Json(
                    "recapture",
                    Files.Write("pairs.csv", "defect,reviewer\n1,Ann\n1,Bo\n2,Bo\n3,Cy"),
                    "--reviewers",
                    "Ann,Bo"
                )["found"]
        );
}
