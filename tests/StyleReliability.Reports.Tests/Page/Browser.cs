using System.Collections.Concurrent;
using PuppeteerSharp;

namespace StyleReliability.Reports.Tests.Page;

/// <summary>A report, open in Chromium.</summary>
internal sealed class Browser(IBrowser browser, IPage page) : IAsyncDisposable
{
    private static readonly string[] Quiet =
    [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
        "--disable-quic",
    ];

    private readonly ConcurrentQueue<string> events = new();

    public IPage Page => page;

    /// <summary>Errors, console messages, and requests for anything but the page.</summary>
    public IEnumerable<string> Complaints => events.Where(text => text != "data:," && text != page.Url.Split('#')[0]);

    public static async Task<Browser> OpenAsync(string file)
    {
        var chromium = Prerequisite.FindProgram("chromium");
        Prerequisite.Need(chromium is not null, "chromium is not on the PATH.");
        var launched = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = chromium,
                Args = Environment.IsPrivilegedProcess ? [.. Quiet, "--no-sandbox"] : Quiet,
            }
        );
        var opened = new Browser(launched, await launched.NewPageAsync());
        opened.Page.Console += (_, message) => opened.events.Enqueue(message.Message.Text);
        opened.Page.PageError += (_, error) => opened.events.Enqueue(error.Message);
        opened.Page.Request += (_, sent) => opened.events.Enqueue(sent.Request.Url);
        await opened.Page.GoToAsync(new Uri(file).AbsoluteUri);
        return opened;
    }

    public async Task PressAsync(string selector, string key = "Enter")
    {
        await page.FocusAsync(selector);
        await page.Keyboard.PressAsync(key);
    }

    /// <summary>Clicks with the mouse, and waits until the page has what that should bring.</summary>
    public async Task ClickAsync(string selector, string expected)
    {
        await page.ClickAsync(selector);
        await page.WaitForSelectorAsync(expected);
    }

    public Task<T> EvaluateAsync<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);

    public Task<string[]> TextsAsync(string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(one => one.textContent)",
            selector
        );

    public ValueTask DisposeAsync() => browser.DisposeAsync();
}
