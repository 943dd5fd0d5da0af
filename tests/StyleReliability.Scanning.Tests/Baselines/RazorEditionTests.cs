namespace StyleReliability.Scanning.Tests.Baselines;

/// <summary>The baseline is what the Razor 6 parser alone gave for this page.</summary>
public class RazorEditionTests : ToolTests
{
    private const string Page = """"
        @code {
            void Known() { try { Show(@<text>@n</text>); } catch { } }
            void Pick(int n)
            {
                if (n > 0) { if (n > 1) { if (n > 2) { if (n > 3) { if (n > 4) { if (n > 5) {
                    Show(@<p>@if (n > 6) { <b>many</b> }</p>);
                } } } } } }
            }
            const string Json = """
                }
                """;
            void Hidden() { try { Run(); } catch { } }
        }
        """";

    private const string Baseline = """
        {
          "baselineVersion": 1,
          "rulesEdition": 2,
          "findings": [
            {"file":"Page.razor","owner":"Page.Known","rule":"SR2008","hash":"8bb26bf8894514b8","points":1},
            {"file":"Page.razor","owner":"Page.Pick","rule":"SR2006","hash":"ce7117027911d25a","points":1},
            {"file":"Page.razor","owner":"Page.Pick","rule":"SR2007","hash":"ce7117027911d25a","points":1.5}
          ]
        }
        """;

    public RazorEditionTests()
    {
        Files.Write("Page.razor", Page);
        Files.Write("baseline.json", Baseline);
    }

    private string[] Gate => ["scan", Files.Folder, "--baseline", Files["baseline.json"], "--fail-on", "warning"];

    [Fact]
    public void What_Razor_6_misread_is_listed_and_fails_no_baseline_of_edition_2()
    {
        var scan = Json(Gate);

        Assert.True((bool)scan["gate"]["passed"]);
        Assert.Contains("SR2008", Texts(scan["files"][0]["newlyVisibleFindings"], "rule"));
    }

    [Fact]
    public void A_page_that_only_this_edition_finds_invalid_stops_no_gate_with_that_baseline()
    {
        Files.Write("Template.razor", "@namespace [Owner].Module\n@code { int count; }\n");

        Assert.Equal(0, Run(Gate).ExitCode);
        Assert.Equal(2, Run("scan", Files.Folder, "--min-score", "0").ExitCode);
    }

    [Fact]
    public void What_Razor_6_could_read_still_fails()
    {
        Files.Write("Page.razor", "@code { void Added() { try { Go(); } catch (IOException) { } } }\n" + Page);

        Assert.Equal(1, Run(Gate).ExitCode);
    }

    [Fact]
    public void A_finding_of_both_readings_keeps_its_owner_and_fingerprint()
    {
        Run("scan", Files.Folder, "--write-baseline", Files["new.json"]).Succeeded();

        var written = File.ReadAllText(Files["new.json"]);
        Assert.Contains(
            """{"file":"Page.razor","owner":"Page.Pick","rule":"SR2006","hash":"ce7117027911d25a",""",
            written
        );
    }
}
