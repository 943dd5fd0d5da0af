namespace StyleReliability.Scanning.Tests.Analyses.Design;

/// <summary>Types that use three others, where two is the limit.</summary>
public class WiringTests : ToolTests
{
    public WiringTests()
    {
        Files.Write(".editorconfig", "[*.cs]\nstylerel.max_coupling = 2");
        Files.Write("Parts.cs", "class Clock { } class Mail { } class Store { }");
    }

    [Theory]
    [InlineData("static void Add(this IHostBuilder host) { host.Use(new Clock()).Use(new Mail(), new Store()); }")]
    [InlineData("void Load() { Bind<Clock>().ToSelf(); Bind<Mail>().ToConstant(new Store()); }")]
    [InlineData("void Load() => host.Services.AddMail(new Clock(), new Mail(), new Store());")]
    public void A_type_that_only_registers_services_may_know_them_all(string member) => Assert.Empty(RulesWith(member));

    [Fact]
    public void A_type_that_mostly_does_other_work_may_not() =>
        Assert.Equal(
            ["SR1005"],
            RulesWith("void Load() { services.AddMail(); Send(new Clock(), new Mail(), new Store()); }")
        );

    private string[] RulesWith(string member)
    {
        Files.Write("Module.cs", $"class Module {{ {member.Replace("; ", ";\n")} }}");
        return [.. Rules(Json("scan", Files.Folder, "--design"))];
    }
}
