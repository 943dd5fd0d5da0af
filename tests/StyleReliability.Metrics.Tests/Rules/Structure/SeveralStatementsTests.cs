namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class SeveralStatementsTests() : RuleTests("SR2005")
{
    [Fact]
    public void Each_extra_statement_costs() => InBody("A(); [|B();|] C();").Costs(0.5).Says("3 statements");

    [Fact]
    public void A_statement_under_its_condition_is_one() => InBody("if (on) return;");

    [Fact]
    public void Statements_on_their_own_lines_are_left_alone() =>
        InBody(
            """
            A();
            B();
            """
        );

    [Fact]
    public void A_stray_semicolon_is_no_statement() => InBody("A();;");

    [Fact]
    public void The_break_or_return_that_ends_a_case_is_free() =>
        InBody(
            """
            switch (count)
            {
                case 1: F(); break;
                case 2: F(); return;
                case 3: { F(); break; }
            }
            """
        );

    [Fact]
    public void A_break_that_leaves_a_loop_is_a_statement() => InBody("while (on) { F(); [|break;|] }");

    [Fact]
    public void Two_actions_in_a_case_are_two_statements() => InBody("switch (count) { case 1: F(); [|G();|] break; }");

    [Fact]
    public void A_lambda_may_act_and_give_a_result() => InBody("Run(() => { on = true; return 1; });");

    [Fact]
    public void A_lambda_may_do_two_things_but_not_three() =>
        InBody("Run(() => { F(); G(); });\n\nRun(() => { F(); [|G();|] H(); });");

    [Fact]
    public void Top_level_statements_count() => InFile("A(); [|B();|]");

    [Fact]
    public void A_statement_that_follows_the_end_of_a_long_one_shares_its_line() =>
        InBody(
            """
            A(1,
              2); [|B();|]
            """
        );

    [Fact]
    public void A_case_on_one_line_is_a_row() => InBody("switch (count)\n{\n    case 1: low = 0; high = 9; break;\n}");

    [Fact]
    public void Lines_alike_under_each_other_are_rows() =>
        InBody("if (up) { y--; Move(); }\nif (down) { y++; Move(); }");

    [Fact]
    public void Parallel_assignments_are_a_row() => InBody("r += a[0]; g += a[1]; b += a[2];");

    [Fact]
    public void An_accessor_may_stand_on_one_line() => InType("int P { get { Load(); return p; } }");

    [Fact]
    public void A_guard_may_act_and_leave() => InBody("if (on) { F(); return; }");

    [Fact]
    public void A_constructor_may_store_its_parameters() => InType("C(int a, int b) { A = a; B = b; }");

    [Fact]
    public void Two_properties_of_one_object_are_a_row() =>
        InBody("cell.Value = 1; cell.Bold = true;\n\ncell.Value = 1; [|row.Bold = true;|]");

    [Fact]
    public void A_test_is_left_alone() => InType("[Fact] void M() { F(); G(); }");

    [Fact]
    public void A_fluent_setter_is_one_thing() => InType("C Named(string name)\n{\n    Name = name; return this;\n}");
}
