namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class LabelOrderTests() : RuleTests("SR4109")
{
    [Fact]
    public void A_lower_number_after_a_higher_one_is_out_of_order() =>
        InBody(
                """
                L21: A();
                [|L12|]: B();
                """
            )
            .Costs(1)
            .Says("follows one numbered 21");

    [Fact]
    public void Rising_equal_and_unnumbered_labels_are_in_order() =>
        InBody(
            """
            L9: A();
            end: B();
            L10: C();
            M10: D();
            """
        );

    [Fact]
    public void Each_procedure_starts_again() =>
        InType(
            """
            void A() { L2: F(); }
            void B() { L1: F(); }
            """
        );
}
