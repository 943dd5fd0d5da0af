namespace StyleReliability.Metrics.Tests.Rules.Modularity;

public class LongProcedureTests() : RuleTests("SR1001")
{
    [Fact]
    public void A_procedure_at_the_limit_is_left_alone() =>
        InType("void M() { A(); B(); }", "stylerel.max_procedure_statements = 2");

    [Fact]
    public void Each_statement_over_the_limit_costs() =>
        InType("void [|M|]() { A(); B(); C(); D(); }", "stylerel.max_procedure_statements = 2")
            .Costs(0.5)
            .Says("'C.M' has 4 statements, over the limit of 2");

    [Fact]
    public void A_local_function_is_measured_apart_from_its_owner() =>
        InType("void M() { A(); B(); void [|Local|]() { A(); B(); C(); } }", "stylerel.max_procedure_statements = 2");

    [Fact]
    public void An_accessor_is_a_procedure() =>
        InType("int P { [|get|] { A(); return 1; } }", "stylerel.max_procedure_statements = 1");

    [Theory]
    [InlineData("registry.Add(\"kind#\", #);")]
    [InlineData("services.AddSingleton<Service#>();")]
    [InlineData("names[#] = \"a\";")]
    [InlineData("target.Field# = source.Field#;")]
    [InlineData("yield return #;")]
    [InlineData("Add(#);")]
    public void A_flat_table_is_not_long(string row) => InType($"void M() {{ {Rows(40, row)} }}");

    [Fact]
    public void Calls_of_one_function_are_rows_though_some_come_again() =>
        InType($"void M() {{ {Times(8, Rows(4, "Emit(Op.Load, #);") + "Emit(Op.Add);")} }}");

    [Fact]
    public void A_plain_switch_is_not_long() =>
        InType($"void M() {{ switch (kind) {{ {Rows(20, "case #: Show(#); break;")} }} }}");

    [Fact]
    public void A_plain_chain_of_else_if_is_not_long() =>
        InType($"int M() {{ {Rows(20, "if (kind == #) return #; else")} return 0; }}");

    [Theory]
    [InlineData("Step#();")]
    [InlineData("total += #;")]
    [InlineData("log.Write(count);")]
    [InlineData("app.Map(\"#\", () => { Run(); });")]
    public void A_sequence_of_steps_is_no_table(string row) => InType($"void [|M|]() {{ {Rows(40, row)} }}");

    [Fact]
    public void A_table_does_not_excuse_the_logic_around_it() =>
        InType($"void [|M|]() {{ {Rows(10, "names[#] = 1;")} {Rows(30, "Step#();")} }}").Costs(2.5);

    [Fact]
    public void A_test_may_be_twice_as_long() =>
        InType($"[Fact] void A() {{ {Rows(60, "Step#();")} }} [Fact] void [|B|]() {{ {Rows(61, "Step#();")} }}");

    private static string Rows(int count, string row) =>
        string.Concat(Enumerable.Range(0, count).Select(i => row.Replace("#", $"{i}") + "\n"));
}
