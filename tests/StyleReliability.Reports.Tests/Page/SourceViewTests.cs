namespace StyleReliability.Reports.Tests.Page;

public class SourceViewTests : ToolTests
{
    private const string Open = "#source[open]";
    private const string Target = "#source[open] .target";

    [SkippableFact]
    public async Task A_click_on_the_treemap_opens_the_line_of_the_finding()
    {
        foreach (var name in new[] { "Web", "Core" })
            Files.Write($"{name}/{name}.csproj", "<Project />");
        Files.Write("Web/Sync.cs", Swallowing("Sync"));
        Files.Write("Core/Sum.cs", "class Sum { int M(int a) => a + 1; }");
        await using var browser = await OpenAsync("");

        await browser.ClickAsync(".treemap [title^='Web/Sync.cs']", Target);

        Assert.Equal(["6        catch { }"], await browser.TextsAsync(Target));
        Assert.StartsWith("SR2008 · warning", Assert.Single(await browser.TextsAsync(".target + .note")));
        Assert.Empty(browser.Complaints);
    }

    [SkippableFact]
    public async Task The_keyboard_opens_a_place_and_returns_to_it()
    {
        Files.Write("A.cs", Swallowing("A"));
        await using var browser = await OpenAsync("");

        await browser.Page.Keyboard.PressAsync("Tab");
        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.Page.WaitForSelectorAsync(Target + ":focus");
        await browser.Page.Keyboard.PressAsync("Escape");
        await browser.Page.WaitForExpressionAsync("location.hash === '#report'");

        Assert.Empty(await browser.TextsAsync(Open));
        Assert.Equal(["A.cs:6"], await browser.TextsAsync(".places a:focus"));
    }

    [SkippableFact]
    public async Task The_back_button_closes_the_source_after_steps_within_it()
    {
        Files.Write("A.cs", Swallowing("A") + Swallowing("B"));
        await using var browser = await OpenAsync("");
        await browser.ClickAsync(".places a", Target);
        await browser.ClickAsync("#next", Target + "[data-line='14']");

        await browser.Page.EvaluateExpressionAsync("history.back()");
        await browser.Page.WaitForSelectorAsync("#source:not([open])");

        Assert.Equal("", await browser.EvaluateAsync<string>("location.hash"));
    }

    [SkippableFact]
    public async Task Markup_in_the_source_and_in_a_files_name_stays_text()
    {
        const string line = "// </script><!--<script><img src=x onerror=alert(1)> &lt; {{ title }}";
        Files.Write(
            OperatingSystem.IsWindows() ? "a&b #.cs" : "<img src=x>&line=1 #%41+.cs",
            $"{line}\n{Swallowing("A")}"
        );
        await using var browser = await OpenAsync("");

        await browser.ClickAsync(".places a", Target);

        Assert.Equal([line], await browser.TextsAsync("[data-line='1'] code"));
        Assert.Equal(0, await browser.EvaluateAsync<int>("document.images.length"));
        Assert.Empty(browser.Complaints);
    }

    [SkippableFact]
    public async Task Keywords_strings_and_comments_are_told_apart()
    {
        Files.Write(
            "A.cs",
            """"
            class A { char q = '"'; string a = "if // \" ", b = @"c:\", c = """
              while "
              """; /* for
              */ int M() => 0x1F; } // "end
            """"
        );
        await using var browser = await OpenAsync("");

        await browser.ClickAsync(".treemap a", Target);

        Assert.Equal(["class", "char", "string", "int"], await browser.TextsAsync(".keyword"));
        Assert.Equal(
            ["'\"'", "\"if // \\\" \"", "@\"c:\\\"", "\"\"\"", "  while \"", "  \"\"\""],
            await browser.TextsAsync(".string")
        );
        Assert.Equal(["/* for", "  */", "// \"end"], await browser.TextsAsync(".comment"));
        Assert.Equal(["0x1F"], await browser.TextsAsync(".number"));
    }

    [SkippableTheory]
    [InlineData("A.cs", "class A { string s = $$\"\"\"\n  if {{s}} \" //\n  \"\"\"; int n; }", "class string int")]
    [InlineData("A.razor", "<p>See https://a.test/while or src/* too</p>\n@code { int n; // for\n}", "while or int")]
    public async Task What_only_looks_like_a_string_or_a_comment_hides_no_code(
        string name,
        string text,
        string keywords
    )
    {
        Files.Write(name, text);
        await using var browser = await OpenAsync("");

        await browser.ClickAsync("#explorer td a", Target);

        Assert.Equal(keywords.Split(' '), await browser.TextsAsync(".keyword"));
    }

    [SkippableFact]
    public async Task The_back_button_returns_from_a_project()
    {
        foreach (var name in new[] { "Web", "Core" })
        {
            Files.Write($"{name}/{name}.csproj", "<Project />");
            Files.Write($"{name}/A.cs", Swallowing(name));
        }

        await using var browser = await OpenAsync("");
        await browser.ClickAsync("#explorer td button", "#explorer nav button");

        await browser.Page.EvaluateExpressionAsync("history.back()");
        await browser.Page.WaitForSelectorAsync("#explorer nav strong:first-child");

        Assert.Equal(["All code"], await browser.TextsAsync("#explorer nav"));
    }

    // Of Till.cs, the tests miss the early return of ChargeAsync and the body of a lambda.
    [SkippableFact]
    public async Task Untested_lines_and_branches_are_marked()
    {
        Files.CopyFrom(Repository.At("tests/Fixtures/coverage"));
        await using var browser = await OpenAsync("--coverage reports/usual.info", "Kiosk");

        await browser.ClickAsync("td a[href^='#file=Till.cs']", Target);

        Assert.Equal(["11", "12", "21", "22", "23"], (await browser.TextsAsync(".line.untested .gutter")).Take(5));
        Assert.Contains("10", await browser.TextsAsync(".line.partly .gutter"));
    }

    [SkippableFact]
    public async Task The_cut_is_marked_even_where_the_baseline_accepts_the_finding()
    {
        File.Copy(Repository.At("samples/Shop/Pricing.cs"), Files["Pricing.cs"]);
        Run("scan", Files.Folder, "--write-baseline", Files["baseline.json"]).Succeeded();
        await using var browser = await OpenAsync("--baseline baseline.json");

        await browser.ClickAsync(".treemap a", Target);

        // The body of the loop in Discount.
        Assert.Equal(Enumerable.Range(11, 11).Select(line => $"{line}"), await browser.TextsAsync(".line.cut .gutter"));
        Assert.All(await browser.TextsAsync(".note b"), label => Assert.EndsWith("in the baseline", label));
    }

    [SkippableFact]
    public async Task A_new_copy_stands_beside_its_unchanged_twin_with_the_difference_marked()
    {
        Files.Write("Old.cs", Invoicing("Old", "Send"));
        Files.Commit("Start");
        Files.Write("New.cs", Invoicing("New", "Post"));
        await using var browser = await OpenAsync("--duplicates --since HEAD");

        await browser.ClickAsync(".places a[href*='copy']", ".twins");

        Assert.Equal(["New.cs", "Old.cs"], (await browser.TextsAsync(".twins h3")).Select(text => text.Split(':')[0]));
        Assert.Equal(
            ["Post(order, total);", "Send(order, total);"],
            (await browser.TextsAsync(".line.differs code")).Select(text => text.Trim())
        );
        Assert.Empty(browser.Complaints);
    }

    [SkippableFact]
    public async Task Without_the_source_a_finding_still_links_to_its_line_in_the_repository()
    {
        Files.Write("A.cs", Swallowing("A"));
        Files.Commit("Start");
        Files.Run("git", "remote", "add", "origin", "https://me:SECRET@github.com/acme/shop.git").Succeeded();
        var commit = Files.Run("git", "rev-parse", "HEAD").Output.Trim();
        await using var browser = await OpenAsync("--no-source");

        await browser.ClickAsync(".places a", Target);

        Assert.Equal(
            $"https://github.com/acme/shop/blob/{commit}/A.cs#L6",
            await browser.EvaluateAsync<string>("document.querySelector('.target a').href")
        );
        Assert.Equal(["This page was written without the source."], await browser.TextsAsync(".absent"));
        Assert.DoesNotContain("SECRET", File.ReadAllText(Files["report.html"]));
    }

    [SkippableFact]
    public async Task A_large_file_is_compressed_and_drawn_a_part_at_a_time()
    {
        var remark = $"// Größe {new string('x', 100)}\n";
        Files.Write("A.cs", string.Concat(Enumerable.Repeat(remark, 20_000)) + Swallowing("A"));
        await using var browser = await OpenAsync("");

        await browser.ClickAsync("#explorer td a[href$='line=20006']", Target);

        // The 500 lines before the finding, and the 3 from there on.
        Assert.Equal(503, (await browser.TextsAsync(".line")).Length);
        Assert.Equal([remark.Trim()], await browser.TextsAsync("[data-line='20000'] code"));
        Assert.InRange(new FileInfo(Files["report.html"]).Length, 0, 200_000);

        await browser.ClickAsync(".listing .more", "[data-line='18006']");

        Assert.Equal(2003, (await browser.TextsAsync(".line")).Length);
    }

    private static string Invoicing(string type, string sender) =>
        $$"""
            class {{type}}
            {
                void Bill(Order order)
                {
                    var total = order.Lines.Sum(line => line.Price * line.Count);
                    if (order.IsUrgent && order.Country != Home)
                        total += Shipping(order.Weight, order.Country);
                    foreach (var coupon in order.Coupons)
                        total -= coupon.ValueFor(total, order.Day);
                    Log(order.Id, total, order.Customer.Name);
                    {{sender}}(order, total);
                    while (order.Notes.TryDequeue(out var note))
                        Print(note.Text, note.Author, order.Id);
                    order.Paid = total <= order.Customer.Credit;
                    Store.Save(order, Clock.Now);
                }
            }
            """;

    private Task<Browser> OpenAsync(string options, string folder = "")
    {
        Run(["scan", Files[folder], .. Words(options), "--output", Files["report.html"]]).Succeeded();
        return Browser.OpenAsync(Files["report.html"]);
    }
}
