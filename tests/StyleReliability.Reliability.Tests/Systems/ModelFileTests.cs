using StyleReliability.Reliability.Systems;

namespace StyleReliability.Reliability.Tests.Systems;

public class ModelFileTests : FileTestBase
{
    [Fact]
    public void A_mistyped_component_gets_a_suggestion() =>
        AssertRefused("line 5: 'sever' is not a component; did you mean 'server'?", () =>
            ReadSystem("series: [sever]")
        );

    [Fact]
    public void A_mistyped_key_gets_a_suggestion() =>
        AssertRefused("line 5: 'paralel' is not a key here; did you mean 'parallel'?", () =>
            ReadSystem("paralel: [server]")
        );

    [Fact]
    public void More_copies_cannot_be_needed_than_there_are() =>
        AssertRefused("line 5: 3 is out of range", () => ReadSystem("copies: { of: server, count: 2, need: 3 }"));

    [Fact]
    public void A_network_needs_a_path() =>
        AssertRefused("line 5: the network has no path", () =>
            ReadSystem("network: { from: a, to: d, links: [[a, b, server], [c, d, server]] }")
        );

    [Fact]
    public void Broken_YAML_is_refused() => AssertRefused("not valid YAML", () => ReadSystem("series: [server"));

    [Fact]
    public void A_block_cannot_hold_itself() => AssertRefused("no anchor", () => ReadSystem("&a { series: [*a] }"));

    [Fact]
    public void A_reliability_cannot_be_above_one()
    {
        const string model = """
            components:
              a: { reliability: 1.5 }
            system: a
            """;

        AssertRefused("line 2: 1.5 is out of range", () => Read(model));
    }

    [Fact]
    public void A_component_cannot_be_given_twice()
    {
        const string model = """
            components:
              a: { rate: 1 }
              a: { rate: 2 }
            system: a
            """;

        AssertRefused("line 3: 'a' is given twice", () => Read(model));
    }

    [Fact]
    public void Aliases_that_double_at_each_level_are_limited()
    {
        var levels = Enumerable.Range(1, 30).Select(i => $"    - &a{i} {{ series: [*a{i - 1}, *a{i - 1}] }}\n");

        AssertRefused("aliases written out", () => ReadSystem("series:\n    - &a0 server\n" + string.Concat(levels)));
    }

    [Fact]
    public void Depth_is_limited() => AssertRefused("nested deeper", () => Read("system: " + new string('[', 50_000)));

    /// <summary>Reads a model of one component, in which the block stands on line 5.</summary>
    private ModelFile ReadSystem(string block) =>
        Read(
            $$"""
            times: [1]
            components:
              server: { rate: 0.1 }
            system:
              {{block}}
            """
        );

    private ModelFile Read(string model) => ModelFile.Read(Files.Write("model.yaml", model), SilentTerminal);
}
