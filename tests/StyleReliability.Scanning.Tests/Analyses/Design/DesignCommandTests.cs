namespace StyleReliability.Scanning.Tests.Analyses.Design;

/// <summary>The design checks under a gate, and in the settings.</summary>
public class DesignCommandTests : ToolTests
{
    private const string Layers = DesignRunTests.Layers;

    [Theory]
    [InlineData("0", 1)]
    [InlineData("1", 0)]
    public void The_number_of_cycles_is_a_gate(string limit, int exitCode)
    {
        Files.Write("A.cs", Layers);

        Assert.Equal(exitCode, Run("scan", Files.Folder, "--max-cycles", limit).ExitCode);
    }

    [Fact]
    public void Only_a_new_link_makes_a_cycle_new()
    {
        string[] gate = ["scan", Files.Folder, "--max-cycles", "0", "--since", "HEAD"];
        Files.Write("A.cs", Layers);
        Files.Commit("Start");

        Files.Write("B.cs", "namespace Ui; class Menu { Core.Cart cart; }");
        Assert.Equal(0, Run(gate).ExitCode);

        Files.Write(
            "B.cs",
            "namespace Ui { class Menu { Data.Row row; } } namespace Data { class Row { Core.Cart cart; } }"
        );
        Assert.Equal(1, Run(gate).ExitCode);
    }

    [Fact]
    public void The_settings_can_turn_the_design_checks_on()
    {
        Files.Write(".editorconfig", "[*.cs]\nstylerel.max_coupling = 1");
        Files.Write("stylerel.json", """{ "design": true }""");
        Files.Write("A.cs", "class Worker { void M() { Console.Beep(); GC.Collect(); } }");

        Assert.Contains("SR1005", Rules(Json("scan", Files.Folder)));
    }
}
