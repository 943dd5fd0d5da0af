namespace StyleReliability.EndToEnd.Tests;

[Collection(nameof(Installed))]
public class BrowserTests(Installed installed)
{
    [SkippableTheory]
    [InlineData("scan", true)]
    [InlineData("hotspots", false)]
    [InlineData("forecast defects.csv --max-remaining 5 --code .", true)]
    [InlineData("system service.yaml", false)]
    [InlineData("lifetimes fans.csv", false)]
    public async Task A_report_opens_sorts_and_drills_down_by_keyboard(string line, bool hasExplorer)
    {
        using var shop = WriteReport(line);
        await using var browser = await Browser.OpenAsync(shop["report.html"]);
        var page = browser.Page;
        if (hasExplorer)
        {
            await browser.PressAsync("#explorer td button");
            Assert.Equal(
                "All code › App › Pricing.cs",
                await page.EvaluateExpressionAsync<string>("document.querySelector('nav').textContent")
            );
            Assert.Contains(
                "line.Quantity >= 12",
                await page.EvaluateExpressionAsync<string>(
                    "[...document.querySelectorAll('code')].map(code => code.textContent).join()"
                )
            );
        }

        const string numbers =
            "(h => [...h.closest('table').tBodies[0].rows].map(r => "
            + "parseFloat(r.cells[h.cellIndex].textContent.replaceAll(',', ''))))(document.querySelector('th.n'))";
        await browser.PressAsync("th.n button");
        var falling = await page.EvaluateExpressionAsync<double[]>(numbers);
        await browser.PressAsync("th.n button");
        Assert.True(falling[0] > falling[^1]);
        Assert.Equal(falling.Order(), await page.EvaluateExpressionAsync<double[]>(numbers));
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>("document.images.length"));
        Assert.Empty(browser.Complaints);
    }

    [SkippableFact]
    public async Task The_matrix_of_300_namespaces_fits_the_page_and_leads_to_each()
    {
        using var code = new Scratch();
        code.Write(
            "A.cs",
            string.Concat(
                Enumerable
                    .Range(0, 300)
                    .Select(i => $"namespace Shop.Part{i} {{ class T {{ Part{(i + 1) % 300}.T next; }} }}\n")
            )
        );
        code.Run(installed.Tool, "scan", "--design", "--output", "report.html").Succeeded();
        await using var browser = await Browser.OpenAsync(code["report.html"]);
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
        using var kiosk = new Scratch();
        kiosk.CopyFrom(Repository.At("tests/Fixtures/coverage"));
        string[] targets = ["--max-remaining", "5", "--min-coverage", "50"];
        kiosk.Run(
            installed.Tool,
            [
                "forecast",
                Repository.At("samples/defects.csv"),
                .. targets,
                "--code",
                "Kiosk",
                "--coverage",
                "reports/usual.info",
                "--output",
                "sheet.html",
            ]
        );
        await using var browser = await Browser.OpenAsync(kiosk["sheet.html"]);

        await browser.PressAsync("#explorer select", "ArrowDown");

        Assert.Contains("Line coverage57.8%at least 50%Met", await browser.TextsAsync("tr"));

        // Of its 18 lines, 4 of Sign's and the 3 of First ran.
        Assert.Contains("Till.Change.cs\n38.8%", await browser.TextsAsync(".treemap span"));
        Assert.Empty(browser.Complaints);
    }

    private Scratch WriteReport(string line)
    {
        var shop = installed.Shop();
        foreach (var name in new[] { "defects.csv", "service.yaml", "fans.csv" })
            File.Copy(Repository.At("samples/" + name), shop[name]);
        shop.Write(
            OperatingSystem.IsWindows() ? "Odd.cs" : "<img src=x>.cs",
            "class Odd { bool M(int n) => n > 7 && Has(\"</script><img src=x>\"); }"
        );
        shop.Commit("Start");
        shop.Run(installed.Tool, "forecast", "defects.csv", "--output", "forecast.json").Succeeded();
        Assert.InRange(shop.Run(installed.Tool, [.. line.Split(' '), "--output", "report.html"]).ExitCode, 0, 1);
        return shop;
    }
}
