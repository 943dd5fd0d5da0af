namespace StyleReliability.Reliability.Tests.Logs;

public class IssueFieldsTests : LogReaderTestBase
{
    [Theory]
    [InlineData("Affects versions", "2.0", "Affects versions")]
    [InlineData("Affects versions", "", "Milestone")]
    [InlineData("Custom field (Version)", "2.0", "Custom field (Version)")]
    public void A_milestone_stands_in_only_for_an_empty_version(string column, string version, string used)
    {
        var text = Daily($"{column},Id,Created,Milestone", (i, day) => $"{version},{i + 1},{day},2.0");

        var log = Read(text, Defaults with { Release = "2.0" });

        Assert.Equal(used, log.Diagnostics.VersionColumn);
    }

    [Fact]
    public void A_date_of_resolution_that_cannot_be_read_is_counted()
    {
        var log = Read(
            Daily("Id,Created,Status,Resolved", (i, day) => $"{i + 1},{day},Closed,{(i is 2 or 5 ? "week 12" : day)}")
        );

        Assert.Contains(
            "2 dates of resolution could not be read, the first on line 4; "
                + "there the status alone says whether a defect is open.",
            log.Diagnostics.Notes
        );
    }

    [Fact]
    public void A_severity_stands_in_for_an_empty_priority()
    {
        var log = Read(Daily("Id,Created,Status,Priority,Severity", (i, day) => $"{i + 1},{day},Open,,Major"));

        Assert.Equal(Enumerable.Repeat("Major", 8), log.Defects.Select(defect => defect.Priority));
    }
}
