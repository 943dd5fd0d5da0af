namespace StyleReliability.Reliability.Tests.Counting;

public class RecaptureCommandTests : ToolTests
{
    private const string Reviews = """
        Defect,Ann,Bo,Big
        1,y,y,y
        2,y,n,n
        3,n,y,y
        """;

    [Fact]
    public void The_report_names_the_reviewers_of_a_piped_table() =>
        Assert.Contains("The reviewers Ann (2), Bo (2) and Big (2)", Piped(Reviews, "recapture", "-").Output);

    [Theory]
    [InlineData("ann,Bo")]
    [InlineData("ann", "Bo")]
    public void Reviewers_are_parted_by_commas_or_spaces(params string[] reviewers)
    {
        var json = Json(["recapture", Files.Write("reviews.csv", Reviews), "--reviewers", .. reviewers]);

        Assert.Equal(["Ann", "Bo"], Texts(json["reviewers"], "name"));
    }
}
