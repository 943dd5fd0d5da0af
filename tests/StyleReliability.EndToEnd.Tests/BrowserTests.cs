using PuppeteerSharp;

namespace StyleReliability.EndToEnd.Tests;

[Collection(nameof(Installed))]
public class BrowserTests(Installed installed)
{
    private static readonly string[] Quiet =
    [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
        "--disable-quic",
    ];

    [SkippableTheory]
    [InlineData("scan", true)]
    [InlineData("hotspots", false)]
    [InlineData("forecast defects.csv --max-remaining 5 --code .", true)]
    [InlineData("system service.yaml", false)]
    [InlineData("lifetimes fans.csv", false)]
    public async Task A_report_opens_sorts_and_drills_down_by_keyboard(string line, bool hasExplorer)
    {
        var chromium = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);
        Installed.Need(chromium is not null, "chromium is not on the PATH.");
        using var shop = WriteReport(line);
        await using var browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = chromium,
                Args = Environment.IsPrivilegedProcess ? [.. Quiet, "--no-sandbox"] : Quiet,
            }
        );
        await using var page = await browser.NewPageAsync();
        var address = new Uri(shop["report.html"]).AbsoluteUri;
        var complaints = new System.Collections.Concurrent.ConcurrentQueue<string>();
        page.Console += (_, message) => complaints.Enqueue(message.Message.Text);
        page.PageError += (_, error) => complaints.Enqueue(error.Message);
        page.Request += (_, sent) => complaints.Enqueue(sent.Request.Url);
        await page.GoToAsync(address);
        if (hasExplorer)
        {
            await PressAsync(page, "#explorer td button");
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
        await PressAsync(page, "th.n button");
        var falling = await page.EvaluateExpressionAsync<double[]>(numbers);
        await PressAsync(page, "th.n button");
        Assert.True(falling[0] > falling[^1]);
        Assert.Equal(falling.Order(), await page.EvaluateExpressionAsync<double[]>(numbers));
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>("document.images.length"));
        Assert.Equal([address], complaints.Where(text => text != "data:,"));
    }

    private static async Task PressAsync(IPage page, string selector)
    {
        await page.FocusAsync(selector);
        await page.Keyboard.PressAsync("Enter");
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
