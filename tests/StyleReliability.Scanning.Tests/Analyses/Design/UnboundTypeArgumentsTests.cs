namespace StyleReliability.Scanning.Tests.Analyses.Design;

/// <summary>A type that names three others only as type arguments of calls that cannot be resolved.</summary>
public class UnboundTypeArgumentsTests : ToolTests
{
    public UnboundTypeArgumentsTests()
    {
        Files.Write(".editorconfig", "[*.cs]\nstylerel.max_coupling = 2");
        Files.Write("Parts.cs", "namespace Parts; class Sail { Ships.Ship ship; } class Hull { } class Mast { }");
        Files.Write(
            "Ship.cs",
            """
            using Parts;
            namespace Ships;
            class Ship
            {
                void Launch()
                {
                    scene.Find<Sail>().Raise();
                    scene?.Find<Hull>();
                    Find<Mast[]>();
                }
            }
            """
        );
    }

    [Fact]
    public void They_add_to_coupling_and_close_no_cycle() =>
        Assert.Equal(["SR1005"], Rules(Json("scan", Files.Folder, "--design")));

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 1)]
    public void They_fail_no_earlier_baseline(int edition, int exitCode)
    {
        Files.Write("known.json", $$"""{ "baselineVersion": 1, "rulesEdition": {{edition}}, "findings": [] }""");

        var ran = Run([
            "scan",
            Files.Folder,
            .. Words("--design --baseline known.json --fail-on suggestion --min-modularity 100"),
        ]);

        Assert.Equal(exitCode, ran.ExitCode);
    }
}
