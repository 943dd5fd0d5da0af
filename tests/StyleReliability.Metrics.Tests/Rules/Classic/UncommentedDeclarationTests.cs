namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class UncommentedDeclarationTests() : RuleTests("SR4203")
{
    [Fact]
    public void Types_fields_and_locals_each_need_a_comment() =>
        InFile("class [|A|] { int [|size|]; void M(int count) { var [|total|] = 0; for (var i = 0; ; ) { } } }")
            .Costs(0.3)
            .Says("'A' has no comment");

    [Fact]
    public void A_comment_above_or_beside_will_do() =>
        InFile(
            """
            // A box.
            class A
            {
                int size; // In bytes.
            }
            """
        );
}
