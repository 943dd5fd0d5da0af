using StyleReliability.Scanning.Analyses.Design;

namespace StyleReliability.Scanning.Tests.Analyses.Design;

public class DesignRunTests : ScannerTestBase
{
    internal const string Layers = """
        namespace Ui { class Page { Core.Cart cart; Core.Cart Other() => null; } }
        namespace Core
        {
            class Cart { Ui.Page back; }
            interface IStore { }
        }
        namespace Ui { class Form { Core.IStore store; } }
        """;

    [Fact]
    public void Coupling_counts_inferred_types_and_arguments_once_each()
    {
        Files.Write(
            "A.cs",
            """
            class User { int M(Maker maker) { var made = maker.Make(); return made.Count; } }
            class Maker { public List<Item> Make() => null; }
            class Item { }
            """
        );

        // Maker, List<T> and Item. The type itself and int do not count.
        Assert.Equal(3, MeasureType("User").Coupling);
        Assert.Equal(2, MeasureType("Item").Dependents);
    }

    [Fact]
    public void An_unresolved_type_counts_by_its_name_and_is_noted()
    {
        Files.Write(
            "A.cs",
            "class User : IMissing { Absent field; void M(Absent one) { Gone.Call(); var x = new Lost<Absent>( } }"
        );
        var scan = ScanFolder();

        var design = new DesignRun(scan, Defaults.Terminal).Design;

        var user = Assert.Single(design.Types);
        Assert.Equal(["Absent", "Gone", "IMissing", "Lost"], design.UnresolvedNames.Order());
        Assert.Equal((4, 1), (user.Coupling, user.InheritanceDepth));
        Assert.Contains("100% of the uses", scan.Notes[0]);
    }

    [Theory]
    [InlineData("class T { }", 1)]
    [InlineData("struct T { }", 1)]
    [InlineData("interface T { }", 0)]
    [InlineData("class T : ArgumentException { }", 4)]
    [InlineData("class T : Unknown { }", 2)]
    public void Depth_counts_each_class_up_to_object(string code, int depth)
    {
        Files.Write("A.cs", code);

        Assert.Equal(depth, MeasureType("T").InheritanceDepth);
    }

    [Fact]
    public void Methods_on_different_fields_are_different_groups() =>
        Assert.Equal(2, CohesionGroups("class T { int a, b; int A() => a; int B() => b; }"));

    [Fact]
    public void A_call_joins_two_methods() =>
        Assert.Equal(1, CohesionGroups("class T { int a, b; int A() => a; int B() => b + A(); }"));

    [Fact]
    public void A_constructor_joins_nothing_and_a_static_method_is_no_group() =>
        Assert.Equal(
            2,
            CohesionGroups("class T { int a, b; T() { a = b = 1; } int A() => a; int B() => b; static int S() => 1; }")
        );

    [Fact]
    public void A_property_joins_its_readers_to_its_field() =>
        Assert.Equal(1, CohesionGroups("class T { int a; int P => a; int A() => a; int B() => P; }"));

    [Fact]
    public void An_automatic_property_is_a_field_even_in_a_lambda() =>
        Assert.Equal(1, CohesionGroups("class T { int P { get; set; } int A() => P; Func<int> B() => () => P; }"));

    [Fact]
    public void A_type_without_methods_has_no_group() =>
        Assert.Equal(0, CohesionGroups("class T { int P { get; set; } }"));

    [Fact]
    public void A_primary_constructors_parameter_is_a_field() =>
        Assert.Equal(1, CohesionGroups("class T(int size) { int A() => size; int B() => size; }"));

    [Fact]
    public void A_partial_type_is_whole()
    {
        Files.Write("A.cs", "namespace N; partial class T { int a; int A() => a; }");
        Files.Write("B.cs", "namespace N; partial class T { int B() => a; }");

        var type = MeasureType("N.T");

        Assert.Equal((2, 1), (type.Statements, type.CohesionGroups));
    }

    [Fact]
    public void Projects_see_those_that_they_reference_and_keep_their_own_types()
    {
        Files.Write(
            "App/App.csproj",
            """<Project><ItemGroup><ProjectReference Include="..\Lib\Lib.csproj" /></ItemGroup></Project>"""
        );
        Files.Write("Lib/Lib.csproj", "<Project />");
        Files.Write("App/A.cs", "class Helper { Tool tool; }");
        Files.Write("Lib/A.cs", "class Helper { } public class Tool { }");

        var design = MeasureDesign();

        Assert.Equal(["Helper", "Helper", "Tool"], design.Types.Select(type => type.Name));
        Assert.Equal([1.0, 0.0], design.Projects.Select(project => project.Instability));
    }

    [Fact]
    public void A_namespace_has_Martins_measures()
    {
        Files.Write("A.cs", Layers);

        var core = MeasureDesign().Namespaces.Single(one => one.Name == "Core");

        // Page and Form use it, and Cart uses Ui. One of its two types is abstract.
        Assert.Equal(1.0 / 3, core.Instability, 2);
        Assert.Equal(["Ui"], core.DependsOn.Keys);
        Assert.Equal(0.5, core.Abstractness);
    }

    [Fact]
    public void A_cycle_is_broken_at_its_lighter_side()
    {
        Files.Write("A.cs", Layers);

        var cycle = Assert.Single(MeasureDesign().Cycles);

        Assert.Equal(["Core", "Ui"], cycle.Namespaces);
        Assert.Equal(4, Assert.Single(cycle.BreakAt).Site.Start.Line);
    }

    private CodeDesign MeasureDesign() => new DesignRun(ScanFolder(), Defaults.Terminal).Design;

    private TypeDesign MeasureType(string name) => MeasureDesign().Types.Single(type => type.Name == name);

    private int CohesionGroups(string code)
    {
        Files.Write("A.cs", code);
        return MeasureType("T").CohesionGroups;
    }
}
