namespace StyleReliability.Reports.Tests.Page;

public class BrowserTests : ToolTests
{
    [SkippableTheory]
    [InlineData("hotspots Shop")]
    [InlineData("scan Shop")]
    [InlineData("forecast defects.csv --max-remaining 5 --code Shop")]
    [InlineData("system service.yaml")]
    [InlineData("lifetimes fans.csv")]
    public async Task A_report_sorts_by_keyboard_and_fits_a_phone(string line)
    {
        await using var browser = await Browser.OpenAsync(WriteReport(line));
        var page = browser.Page;
        await page.SetViewportAsync(new() { Width = 390, Height = 844 });

        const string numbers =
            "(h => [...h.closest('table').tBodies[0].rows].map(r => "
            + "parseFloat(r.cells[h.cellIndex].textContent.replaceAll(',', ''))))(document.querySelector('th.n'))";
        await browser.PressAsync("th.n button");
        var falling = await page.EvaluateExpressionAsync<double[]>(numbers);
        await browser.PressAsync("th.n button");
        Assert.True(falling[0] > falling[^1]);
        Assert.Equal(falling.Order(), await page.EvaluateExpressionAsync<double[]>(numbers));
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>("document.images.length"));
        Assert.Equal(390, await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(browser.Complaints);
    }

    [SkippableFact]
    public async Task The_matrix_of_300_namespaces_fits_the_page_and_leads_to_each()
    {
        Files.Write(
            "A.cs",
            string.Concat(
                Enumerable
                    .Range(0, 300)
                    .Select(i => $"namespace Shop.Part{i} {{ class T {{ Part{(i + 1) % 300}.T next; }} }}\n")
            )
        );
        Run("scan", Files.Folder, "--design", "--output", Files["report.html"]).Succeeded();
        await using var browser = await Browser.OpenAsync(Files["report.html"]);
        await browser.Page.SetViewportAsync(new() { Width = 1280, Height = 900 });

        Assert.Equal(30, (await browser.TextsAsync("#matrix tbody tr")).Length);
        Assert.True(
            await browser.Page.EvaluateExpressionAsync<bool>(
                "(box => box.scrollWidth <= box.clientWidth)(document.querySelector('#matrix .scroll'))"
            )
        );

        await browser.Page.TypeAsync("#matrix input", "part250");
        await browser.PressAsync("#matrix tbody button");

        Assert.Equal(
            ["Shop.Part249", "Shop.Part250", "Shop.Part251"],
            (await browser.TextsAsync("#matrix tbody th")).Select(text => text.Split(' ')[1]).Order()
        );
        Assert.Empty(browser.Complaints);
    }

    [SkippableFact]
    public async Task The_release_sheet_has_its_targets_and_colours_the_treemap_by_coverage()
    {
        Files.CopyFrom(Repository.At("tests/Fixtures/coverage"));
        var options = Words("--max-remaining 5 --min-coverage 50 --code Kiosk --coverage reports/usual.info");
        Run(["forecast", Repository.At("samples/defects.csv"), .. options, "--output", Files["sheet.html"]]);
        await using var browser = await Browser.OpenAsync(Files["sheet.html"]);

        await browser.PressAsync("#explorer select", "ArrowDown");

        Assert.Contains("Line coverage57.8%at least 50%Met", await browser.TextsAsync("tr"));

        // Of its 18 lines, 4 of Sign's and the 3 of First ran.
        Assert.Contains("Till.Change.cs\n38.8%", await browser.TextsAsync(".treemap span"));
        Assert.Empty(browser.Complaints);
    }

    private string WriteReport(string line)
    {
        Files.CopyFrom(Repository.At("samples"));
        Files.Write(
            OperatingSystem.IsWindows() ? "Shop/Odd.cs" : "Shop/<img src=x>.cs",
            "class Odd { bool M(int n) => n > 7 && Has(\"</script><img src=x>\"); }"
        );
        Files.Commit("Start");
        Run("forecast", Files["defects.csv"], "--output", Files["forecast.json"]).Succeeded();
        Assert.InRange(Run([.. Words(line), "--output", Files["report.html"]]).ExitCode, 0, 1);
        return Files["report.html"];
    }
}
