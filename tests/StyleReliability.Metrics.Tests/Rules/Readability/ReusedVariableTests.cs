namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class ReusedVariableTests() : RuleTests("SR3005")
{
    [Fact]
    public void An_unrelated_value_is_a_new_purpose() =>
        InBody(
                """
                var text = ReadName();
                Print(text);
                [|text|] = order.Address;
                Ship(text);
                """
            )
            .Costs(1)
            .Says("'text' is given");

    [Fact]
    public void A_parameter_can_be_reused_too() =>
        InBody(
            """
            F(count);
            [|count|] = Width();
            G(count);
            """
        );

    [Fact]
    public void A_ref_parameter_is_there_to_be_written() =>
        InType("void M(ref int size) { F(size); size = Width(); G(size); }");

    [Fact]
    public void A_value_made_from_the_old_one_is_the_same_purpose() =>
        InBody(
            """
            F(count);
            count = Next(count);
            F(count);
            """
        );

    [Fact]
    public void A_value_made_from_the_old_one_in_two_steps_is_the_same_purpose() =>
        InBody(
            """
            var next = Next(count);
            count = next;
            G(count);
            """
        );

    [Fact]
    public void A_reset_is_the_same_purpose() =>
        InBody(
            """
            var text = ReadName();
            F(text, count);
            text = string.Empty;
            count = default(int);
            G(text, count);
            """
        );

    [Fact]
    public void A_blank_first_value_had_no_purpose() =>
        InBody(
            """
            var text = "";
            var size = 0;
            Print(text, size);
            text = ReadName();
            size = Width();
            Ship(text, size);
            """
        );

    [Fact]
    public void The_same_source_gives_the_next_value() =>
        InBody(
            """
            var line = await reader.Read(1).ConfigureAwait(false) ?? None;
            var box = new Box(1);
            F(line, box);
            line = other.Read(2);
            box = new(2);
            G(line, box);
            """
        );

    [Fact]
    public void A_value_that_was_never_used_is_not_replaced() =>
        InBody(
            """
            var text = ReadName();
            text = order.Address;
            Ship(text);
            """
        );

    [Fact]
    public void A_new_value_that_is_never_used_does_no_harm() =>
        InBody(
            """
            var text = ReadName();
            Print(text);
            text = order.Address;
            """
        );

    [Fact]
    public void A_variable_that_was_updated_in_steps_is_an_accumulator() =>
        InBody(
            """
            var size = Width();
            size++;
            Grow(ref count);
            size = Height();
            count = Height();
            F(size, count);
            """
        );

    [Fact]
    public void The_next_candidate_for_the_same_test_is_the_same_purpose() =>
        InBody(
            """
            var path = First();
            if (Exists(path)) Move(path);
            path = Second();
            if (Exists(path)) Move(path);
            """
        );

    [Fact]
    public void Looking_elsewhere_is_the_same_purpose() =>
        InBody(
            """
            var found = InCache();
            if (found != null) return found;
            found = OnDisk();
            return found;
            """
        );

    [Fact]
    public void An_assignment_in_a_branch_is_a_choice() =>
        InBody(
            """
            var text = ReadName();
            Print(text);
            if (on) { text = order.Address; }
            Ship(text);
            """
        );

    [Fact]
    public void A_test_may_reuse_its_variables() =>
        InType("[Fact] void M() { var text = ReadName(); Print(text); text = order.Address; Ship(text); }");

    [Fact]
    public void The_same_kind_of_thing_again_is_no_new_purpose() =>
        InBody("var response = Get();\nCheck(response);\nresponse = Post();\nStore(response);");
}
