namespace StyleReliability.Scanning.Tests.Analyses.Design;

/// <summary>Namespaces in a ring, each of which uses the next.</summary>
public class ModuleBoundariesTests : ToolTests
{
    [Theory]
    [InlineData("Acme.Shop.Cart.Pricing Acme.Shop.Cart.Storage")]
    [InlineData("Shop.Cart.Commands Shop.Cart.Events")]
    public void The_folders_of_one_feature_are_one_module(string ring) => Assert.Empty(RulesOf(ring));

    [Fact]
    public void So_is_a_ring_that_closes_only_through_its_parent() =>
        Assert.Empty(RulesOf("Shop Shop.Views Shop.Models"));

    [Theory]
    [InlineData("Acme.Shop.Cart Acme.Shop.Billing")]
    [InlineData("Acme.Shop.Cart.Domain Acme.Shop.Cart.Infrastructure")]
    public void Features_and_layers_stand_apart(string ring) => Assert.Equal(["SR1008"], RulesOf(ring));

    [Theory]
    [InlineData("Shop", 0)]
    [InlineData("Shop.Cart", 1)]
    public void A_feature_is_a_folder_of_its_project(string project, int findings)
    {
        Files.Write($"{project}.csproj", "<Project />");

        Assert.Equal(findings, RulesOf("Shop.Cart.Pricing Shop.Cart.Storage").Length);
    }

    private string[] RulesOf(string ring)
    {
        var names = ring.Split(' ');
        foreach (var (at, name) in names.Index())
            Files.Write(
                $"T{at}.cs",
                $"namespace {name}; class T {{ global::{names[(at + 1) % names.Length]}.T next; }}"
            );

        return [.. Rules(Json("scan", Files.Folder, "--design"))];
    }
}
