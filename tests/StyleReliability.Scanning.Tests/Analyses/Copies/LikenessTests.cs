using StyleReliability.Scanning.Analyses.Copies;
using StyleReliability.Scanning.Analyses.CrossFile;

namespace StyleReliability.Scanning.Tests.Analyses.Copies;

/// <summary>Which copies are worth a finding, with limits so low that five lines make one.</summary>
public class LikenessTests : ScannerTestBase
{
    private const string Steps = """
        var rows = source.Read("orders", 20);
        if (rows.Count < floor) return;
        foreach (var row in rows) total += row.Price * rate;
        log.Write("read", total);
        target.Save("sums", total, rows[0]);
        """;

    private const string Preface = "while (!gate.IsOpen) gate.Wait(pause + jitter);";

    public LikenessTests() =>
        Files.Write(".editorconfig", "[*.cs]\nstylerel.min_copy_tokens = 50\nstylerel.min_copy_lines = 4");

    [Theory]
    [InlineData("class A { void Pull()", "class A { async Task PullAsync()")]
    [InlineData("class Pump { void Pull()", "class AsyncPump { Task Pull()")]
    [InlineData("class A { void Pull(Action then)", "class A { async Task Pull(Func<Task> then)")]
    public void Sync_and_async_twins_are_no_copy(string one, string other)
    {
        Files.Write("A.cs", $"{one} {{\n{Steps}\n}} }}");
        Files.Write("B.cs", $"{other} {{\n{Steps}\n}} }}");

        Assert.Empty(FindClones());
    }

    [Fact]
    public void An_async_method_with_another_job_is_no_twin()
    {
        Files.Write("A.cs", $"class A {{ void Pull() {{\n{Steps}\n}}\nasync Task PushAsync() {{\n{Steps}\n}} }}");

        Assert.Single(FindClones());
    }

    [Fact]
    public void Other_values_given_to_other_members_share_only_a_shape() =>
        Assert.Empty(ClonesAmong(Steps, WithOtherValues(Steps).Replace("Read", "Scan").Replace("Save", "Drop")));

    [Fact]
    public void Other_values_given_to_the_same_members_are_a_borderline_copy() =>
        Assert.True(Assert.Single(ClonesAmong(Steps, WithOtherValues(Steps))).IsBorderline);

    [Theory]
    [InlineData("", true)]
    [InlineData(Preface + Preface, false)]
    public void A_copy_is_clear_from_one_and_a_half_times_the_limit(string preface, bool isBorderline) =>
        Assert.Equal(isBorderline, Assert.Single(ClonesAmong(preface + Steps, preface + Steps)).IsBorderline);

    [Theory]
    [InlineData("OrdersMigration", "A.cs", "B.cs", true)]
    [InlineData("OrdersView", "Wpf/Orders.xaml.cs", "Desktop/Orders.axaml.cs", true)]
    [InlineData("OrdersView", "Wpf/Orders.xaml.cs", "Wpf/Sales.xaml.cs", false)]
    public void Migrations_and_one_view_for_two_frameworks_are_kept_apart(
        string type,
        string one,
        string other,
        bool isKeptApart
    )
    {
        Files.Write("Wpf/Wpf.csproj", "<Project />");
        Files.Write("Desktop/Desktop.csproj", "<Project />");
        Files.Write(one, $"class {type}1 {{ void Pull() {{\n{Steps}\n}} }}");
        Files.Write(other, $"class {type}2 {{ void Pull() {{\n{Steps}\n}} }}");

        Assert.Equal(isKeptApart, Assert.Single(FindClones()).IsKeptApart);
    }

    [Fact]
    public void Two_places_that_agree_a_little_longer_are_no_second_group()
    {
        var longer = $"{Preface}\n{Preface}\n{Steps}";

        Assert.Equal(3, Assert.Single(ClonesAmong(Steps, longer, longer)).Places.Count);
    }

    [Fact]
    public void Registrations_are_no_copy()
    {
        const string bindings = """
            Bind<IClock>().To<Clock>().InSingletonScope();
            Bind<IMail>().ToMethod(context => new Mail(context.Kernel, host));
            host.Services.AddOptions().Configure(options => options.Port = port + 1);
            container.Register(typeof(IStore), typeof(Store), Lifestyle.Scoped);
            """;

        Assert.Empty(ClonesAmong(bindings, bindings));
    }

    [Theory]
    [InlineData("ArgumentException", 0)]
    [InlineData("OrderRefused", 1)]
    public void Checks_of_arguments_are_no_copy_but_business_rules_are(string error, int groups)
    {
        var checks = $"""
            if (order is null) throw new {error}(nameof(order));
            if (order.Count < 1 || order.Count > most) throw new {error}("count");
            if (!order.Lines.Any(line => line.IsOpen)) throw new {error}();
            if (price * rate <= 0) throw new {error}(null, "price");
            """;

        Assert.Equal(groups, ClonesAmong(checks, checks).Count);
    }

    private static string WithOtherValues(string code) =>
        code.Replace("orders", "users").Replace("20", "30").Replace("\"read", "\"seen").Replace("sums", "ages");

    private List<Clone> ClonesAmong(params string[] bodies)
    {
        foreach (var (at, body) in bodies.Index())
            Files.Write($"C{at}.cs", $"class C{at} {{ void M() {{\n{body}\n}} }}");

        return FindClones();
    }

    private List<Clone> FindClones()
    {
        var options = Defaults with { FindsCopies = true };
        return new CrossFileChecks(ScanFolder(options), change: null, options, bindsDesign: false).Duplication.Clones;
    }
}
