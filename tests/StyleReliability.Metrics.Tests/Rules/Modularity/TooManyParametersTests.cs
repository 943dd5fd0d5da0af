namespace StyleReliability.Metrics.Tests.Rules.Modularity;

public class TooManyParametersTests() : RuleTests("SR1002")
{
    [Fact]
    public void A_list_at_the_limit_is_left_alone() =>
        InType("void M(int a, int b) { }", "stylerel.max_parameters = 2");

    [Fact]
    public void Each_parameter_over_the_limit_costs() =>
        InType("void [|M|](int a, int b, int c, int d) { }", "stylerel.max_parameters = 2")
            .Costs(1)
            .Says("'M' has 4 parameters, over the limit of 2");

    [Fact]
    public void Constructors_and_local_functions_count() =>
        InType("[|C|](int a, int b) { void [|Local|](int c, int d) { } }", "stylerel.max_parameters = 1");

    [Fact]
    public void Primary_constructors_count() =>
        InFile("class [|A|](int a, int b); struct [|B|](int a, int b);", "stylerel.max_parameters = 1");

    [Fact]
    public void A_record_is_the_type_that_groups_them() =>
        InFile("record A(int X, int Y) { A(int a, int b, int c) : this(a, b) { } }", "stylerel.max_parameters = 1");

    [Fact]
    public void An_override_does_not_choose_its_signature() =>
        InType("public override void M(int a, int b) { }", "stylerel.max_parameters = 1");

    [Fact]
    public void A_partial_method_is_reported_at_its_body() =>
        InType(
            """
            partial void M(int a, int b);
            partial void [|M|](int a, int b) { }
            """,
            "stylerel.max_parameters = 1"
        );

    [Fact]
    public void An_abstract_method_chooses_its_signature() =>
        InType("abstract void [|M|](int a, int b);", "stylerel.max_parameters = 1");

    [Fact]
    public void The_fields_of_a_web_request_do_not_count() =>
        InType(
            "void M([FromQuery] int a, [FromRoute] int b, [FromHeader] int c, [FromForm] int d, [FromBody, "
                + "Valid] int e, int f) { }",
            "stylerel.max_parameters = 1"
        );

    [Fact]
    public void Other_attributes_excuse_nothing() =>
        InType("void [|M|]([NotNull] string a, int b) { }", "stylerel.max_parameters = 1");

    private const string Two = "stylerel.max_parameters = 2";

    [Fact]
    public void What_is_handed_to_the_base_does_not_count() =>
        InType(
            "C(int a, int b, int c) : base(a, b) { } class D(int a, int b, int c) : B(a); class [|E|](int a, "
                + "int b, int c) : B(1);",
            Two
        );

    [Fact]
    public void Injected_services_do_not_count() =>
        InType(
            "C(IClock clock, ILogger<C> log, MailService mail, int a) { } void M([FromServices] A a, "
                + "[FromKeyedServices(1)] B b, int c) { }",
            Two
        );

    [Fact]
    public void Collections_are_no_services() =>
        InType("[|C|](IList<int> a, IEnumerable<int> b, IReadOnlyDictionary<int, int> c) { }", Two);

    [Theory]
    [InlineData("[Theory] void M(int a, int b, int c) { }")]
    [InlineData("[UnmanagedCallersOnly] static void M(int a, int b, int c) { }")]
    [InlineData("[ComImport] interface INative { void M(int a, int b, int c); }")]
    [InlineData("[JsonConstructor] C(int a, int b, int c) { }")]
    public void A_list_that_something_else_chose_is_left_alone(string member) => InType(member, Two);

    [Theory]
    [InlineData("class A { public int X { get; } public A(int x, int y, int z) { Guard.Positive(x); X = x; } }")]
    [InlineData("class A(int x, int y, int z) { public int X => x; public override string ToString() => \"\"; }")]
    [InlineData("struct A { public int X; public static A Create(int x, int y, int z) => new(); }")]
    public void A_class_that_only_holds_values_is_the_type_that_groups_them(string type) => InFile(type, Two);

    [Theory]
    [InlineData("class A { public int X { get; } [|A|](int x, int y, int z) { X = x; } void Run() { } }")]
    [InlineData("class A { public int X { get; } [|A|](int x, int y, int z) { Connect(x); } }")]
    public void A_class_that_does_something_is_not(string type) => InFile(type, Two);

    [Fact]
    public void A_few_optional_parameters_do_not_count() =>
        InType("void M(int a, int b, int c = 0) { } void [|N|](int a, int b, int c = 0, int d = 0) { }", Two);

    [Fact]
    public void Nor_does_the_receiver_of_an_extension() => InType("static void M(this int a, int b, int c) { }", Two);

    [Fact]
    public void Inherited_documentation_marks_a_member_of_another_parts_interface() =>
        InFile(
            """
            partial class Vault
            {
                /// <inheritdoc />
                public void Put(int a, int b, int c) { }
                public void [|Take|](int a, int b, int c) { }
            }
            """,
            Two
        );

    [Theory]
    [InlineData("partial class Safe : IVault { } partial class Safe { # }", 0)]
    [InlineData("partial class FileVault { # }", 0)]
    [InlineData("partial class Safe { # }", 1)]
    [InlineData("class FileVault { # }", 1)]
    public void Another_part_may_name_the_interface(string type, int findings)
    {
        const string method = "public void Put(int a, int b, int c) { }";
        var contracts = Code.File($"interface IVault {{ {method} }}").Contracts.ToLookup(contract => contract.Name);

        var file = Code.File(type.Replace("#", method), Two).WithoutImplementations(name => contracts[name]);

        Assert.Equal(findings, file.Findings.Count(finding => finding.Rule == "SR1002"));
    }
}
