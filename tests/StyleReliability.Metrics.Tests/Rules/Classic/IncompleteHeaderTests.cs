namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class IncompleteHeaderTests() : RuleTests("SR4202")
{
    [Fact]
    public void A_type_without_a_header_lacks_eleven_items() =>
        InFile("class [|A|] { }")
            .Costs(5.5)
            .Says(
                "add name, owner, purpose, method, inputs and outputs, limits, side effects, date, author, "
                    + "last change, version"
            );

    [Fact]
    public void A_procedure_also_names_its_globals() =>
        InFile(
                """
                // Name: a. Owner: b. Purpose: c. Method: d. Input: e. Limits: f. Side effects: g.
                // Date: h. Author: i. Last change: j. Version: k.
                [|F|]();
                """
            )
            .Costs(0.5)
            .Says("lacks 1 of 12 items; add globals");

    [Fact]
    public void Documentation_tags_supply_items() =>
        InFile(
                """
                /// <summary/><copyright/><remarks/><param/><exception/><author/><version/>
                class [|A|] { }
                """
            )
            .Says("add side effects, date, last change");
}
