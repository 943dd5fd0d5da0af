namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class NegatedNameTests() : RuleTests("SR3008")
{
    [Fact]
    public void A_negated_flag_is_reported() =>
        InBody("var [|notReady|] = true;").Costs(1).Says("'!notReady' is a double one");

    [Fact]
    public void Each_way_of_saying_no_counts() =>
        InType(
            """
            bool [|isNotOpen|], [|hasNoItems|], [|hasNotRun|], [|doNotLog|], [|doesNotFit|];
            bool [|_dontSave|], [|isntOpen|], [|CannotRun|], [|shouldNotRun|], [|not_ready|];
            """
        );

    [Fact]
    public void A_word_that_only_starts_like_one_is_left_alone() => InBody("bool notice, notes, not, NOTE;");

    [Fact]
    public void Only_a_boolean_can_be_negated_twice() => InBody("var notReady = 5;");

    [Fact]
    public void An_override_does_not_choose_its_names() =>
        InType(
            """
            override bool NotReady => true;
            override void M(bool notReady) { }
            """
        );

    [Fact]
    public void A_term_of_the_domain_is_no_negation() => InType("bool isNotFound, notNull, doNotTrack;");

    [Fact]
    public void A_computed_opposite_spares_its_callers_a_negation() => InType("bool IsNotEmpty => !IsEmpty;");

    [Fact]
    public void A_local_counts_only_if_it_is_negated() =>
        InBody("bool notPaid = F(), [|notSent|] = G();\nif (notPaid && !notSent) H();");
}
