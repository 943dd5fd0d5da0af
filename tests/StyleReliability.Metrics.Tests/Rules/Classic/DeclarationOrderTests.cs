namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class DeclarationOrderTests() : RuleTests("SR4201")
{
    [Fact]
    public void Constants_types_fields_and_procedures_come_in_that_order() =>
        InType(
            """
            const int A = 1;
            const int B = 2;
            class Inner { }
            delegate void Callback();
            int size;
            void M() { }
            """
        );

    [Fact]
    public void A_member_after_a_later_kind_is_out_of_order() =>
        InType(
                """
                void M() { }
                [|int|] size;
                [|const|] int A = 1;
                [|enum|] Kind { }
                """
            )
            .Costs(3);

    [Fact]
    public void A_constant_does_not_follow_a_field() =>
        InType(
            """
            int size;
            [|const|] int A = 1;
            """
        );

    [Fact]
    public void A_number_inside_a_statement_is_an_undeclared_constant() => InBody("F(count * [|37|]);").Costs(1);
}
