namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class CommentedOutCodeTests() : RuleTests("SR3006")
{
    [Fact]
    public void A_statement_in_a_comment_is_dead_code() =>
        InBody(
                """
                [|// Run(5);|]
                F();
                """
            )
            .Costs(1)
            .Says("1 line of code is");

    [Fact]
    public void A_run_of_lines_is_one_finding() =>
        InBody(
                """
                [|// if (on) {
                //     count++;
                // }|]
                """
            )
            .Says("3 lines of code are");

    [Fact]
    public void A_block_comment_can_hold_it() => InBody("[|/* total = await Sum(); */|]");

    [Fact]
    public void An_opening_line_is_enough() => InBody("[|// if (on) {|]");

    [Fact]
    public void Members_and_usings_are_code() =>
        InFile(
            """
            [|// using System.Text;|]
            class C
            {
                [|// public int Size { get; set; }|]
            }
            """
        );

    [Fact]
    public void Code_may_follow_a_line_of_prose() =>
        InBody(
            """
            // The old way
            [|// Open();
            // Close();|]
            """
        );

    [Fact]
    public void One_line_under_prose_illustrates_it() =>
        InBody(
            """
            // This amounts to
            // Run(5);
            """
        );

    [Fact]
    public void An_example_is_not_dead() =>
        InBody(
            """
            // Call it so:
            // Open();
            // Close();
            F();
            // For example
            // Open();
            // Close();
            """
        );

    [Fact]
    public void Prose_with_punctuation_is_not_code() =>
        InBody(
            """
            // Sorted by name; see the manual (page 4).
            F();
            // Note: size = 1;
            F();
            // width + height;
            """
        );

    [Fact]
    public void Documentation_and_a_remark_beside_code_are_left_alone() =>
        InBody(
            """
            /// Run(5);
            F(); // Run(5);
            """
        );

    [Fact]
    public void Paragraphs_of_one_dead_method_are_one_finding() =>
        InType("[|// void Empty()\n// {\n//     Clear();\n\n//     Save();\n\n//     Notify();\n// }|]").Costs(1);

    [Fact]
    public void Prose_after_dead_code_does_not_hide_it() =>
        InBody("[|// Validate(order);\n// Reserve(order);|]\n// The card is charged last.\nCharge();");

    [Fact]
    public void A_line_that_the_next_sentence_is_about_is_an_example() =>
        InBody("// Run(5);\n// would block here.\nF();");

    [Fact]
    public void Live_code_parts_two_blocks() => InBody("[|// A(1);|]\nF();\n[|// B(2);|]").Costs(2);
}
