using System.Text;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Scanning.Tests.Measuring;

public class ScannerTests : ScannerTestBase
{
    private const string Migration =
        "class Add : Migration { protected override void Up(MigrationBuilder b) { try { F(); } catch { } } }";

    [Fact]
    public void The_classic_sample_matches_the_manuals_hand_calculation()
    {
        var scan = ScanPath(Repository.At("samples/Classic"), Defaults with { Preset = Preset.Classic });
        var measures = scan.Files.ConvertAll(file => file.Measure);

        var classic = ClassicMeasures.Measure(measures);

        var beta = 15.25 / (2 * Math.Sqrt(49.0625));
        Assert.Equal(beta, classic.Beta, 9);
        Assert.Equal((20.65 + 3 * beta) / (2 * Math.Sqrt(310.8725 + 9 * beta * beta)), classic.Gamma, 9);
    }

    [Fact]
    public void A_folder_without_code_is_an_error() => AssertRefused("no C# code", () => ScanFolder());

    [Fact]
    public void A_folder_of_generated_code_is_an_error()
    {
        Files.Write("A.g.cs", ClassWithEmptyCatch("A"));

        AssertRefused("no C# file could be measured", () => ScanFolder());
    }

    [Theory]
    [InlineData(1200, "Größe")]
    [InlineData(1201, "Размер")]
    [InlineData(1251, "Размер")]
    [InlineData(1252, "Größe")]
    public void Encodings_are_told_without_a_mark(int codePage, string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var bytes = Encoding.GetEncoding(codePage).GetBytes(ClassWithEmptyCatch("A", method: name));

        var scan = ScanPath(Files.Write("A.cs", bytes));

        Assert.Equal([$"A.{name}"], ProcedureNamesOf(scan.Files[0]));
    }

    [Fact]
    public void A_folders_editorconfig_can_switch_a_rule_off() =>
        AssertSuppressesOneOfTwoFindings(
            "a/.editorconfig",
            """
            [*.cs]
            dotnet_diagnostic.SR2008.severity = none
            """
        );

    [Fact]
    public void An_editorconfig_can_switch_a_category_off_for_a_folder() =>
        AssertSuppressesOneOfTwoFindings(
            ".editorconfig",
            """
            [a/**]
            dotnet_analyzer_diagnostic.category-Structure.severity = none
            """
        );

    [Fact]
    public void A_projects_NoWarn_suppresses_its_findings() =>
        AssertSuppressesOneOfTwoFindings(
            "a/A.csproj",
            "<Project><PropertyGroup><NoWarn>$(NoWarn);SR2008</NoWarn></PropertyGroup></Project>"
        );

    [Fact]
    public void An_attribute_of_the_assembly_suppresses_a_finding_in_another_file() =>
        AssertSuppressesOneOfTwoFindings(
            "a/Suppressions.cs",
            """[assembly: SuppressMessage("Structure", "SR2008:Empty", Scope = "member", Target = "~M:A.M")]"""
        );

    [Fact]
    public void Migrations_and_the_sources_of_packages_are_left_out()
    {
        Files.Write("A.cs", ClassWithEmptyCatch("A"));
        Files.Write("Add.cs", Migration);
        Files.Write("packages/tiny.ioc/1.2.0/contentFiles/cs/any/Ioc.cs", ClassWithEmptyCatch("Ioc"));

        Assert.Equal(["migration", "from a package"], ScanFolder().Skipped.Select(file => file.Reason));
    }

    [Fact]
    public void A_migration_that_is_written_by_hand_counts()
    {
        Files.Write("Add.cs", Migration.Replace("MigrationBuilder b", ""));

        Assert.Equal(["SR2008"], RulesOf(ScanFolder()));
    }

    [Fact]
    public void A_migration_alone_can_be_scanned() => Assert.Empty(ScanFile("Add.cs", Migration).Measure.Findings);

    [Fact]
    public void An_interface_in_another_file_chose_its_methods()
    {
        const string list = "(int a, int b, int c, int d, int e, int f, int g, int h)";
        Files.Write("ILabels.cs", $"interface ILabels {{ void Print{list}; }}");
        Files.Write(
            "Paper.cs",
            $"class Paper : ILabels {{ public void Print{list} {{ }}\npublic void Own{list} {{ }} }}"
        );
        Files.Write("Other.cs", $"class Other : IFromPackage {{ public void Print{list} {{ }} }}");

        Assert.Equal(["ILabels.cs:1", "Paper.cs:2"], ScanFolder().Findings.Select(found => found.Place));
    }

    private void AssertSuppressesOneOfTwoFindings(string path, string text)
    {
        Files.Write("a/A.cs", ClassWithEmptyCatch("A"));
        Files.Write("b/B.cs", ClassWithEmptyCatch("B"));
        Files.Write(path, text);

        var scan = ScanFolder();

        Assert.Single(scan.Findings);
        Assert.Single(scan.Files.SelectMany(file => file.Measure.AllFindings), finding => finding.IsSuppressed);

        // Four statements and one point: 100 × 24 / (24 + 5).
        Assert.Equal(2400 / 29.0, scan.Tally.Score(Category.Structure));
    }
}
