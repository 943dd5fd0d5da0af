using StyleReliability.Reliability.Counting;

namespace StyleReliability.Reliability.Tests.Counting;

public class MutationReportTests : FileTestBase
{
    private const string Report = """
        {"files": {"Till.cs": {"source": "if (a <" + " b) {", "mutants": [
        {"status": "Killed"}, {"status": "Timeout"}, {"status": "Survived"}, {"status": "Ignored"}]}}}
        """;

    [Fact]
    public void The_report_is_read_from_a_page()
    {
        var faults = Read($"<html><script>this.report = {{}}; app.report = {Report};\nupdateTheme();</script></html>");

        Assert.Equal((3, 2), (faults.Seeded, faults.Found));
    }

    [Fact]
    public void A_page_without_a_report_names_the_reporter() =>
        AssertRefused("--reporter json", () => Read("<html><body>Sign in</body></html>"));

    [Fact]
    public void A_page_that_is_cut_short_is_refused() =>
        AssertRefused("cut short", () => Read($"<html><script>app.report = {Report[..^10]}"));

    private SeededFaults Read(string page) => MutationReport.Read(Files.Write("report.html", page), SilentTerminal);
}
