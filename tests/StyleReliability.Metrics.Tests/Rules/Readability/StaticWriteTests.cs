namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class StaticWriteTests() : RuleTests("SR3010")
{
    [Fact]
    public void A_write_to_a_shared_field_is_reported() =>
        InType(
                """
                static int total;
                void M() { [|total|]++; [|C.total|] = F(total); }
                """
            )
            .Costs(2)
            .Says("static field 'total'");

    [Fact]
    public void Another_types_field_and_a_local_of_that_name_are_not_it() =>
        InType(
            """
            static int total;
            void M(int total) { total++; Other.total = 1; }
            """
        );

    [Fact]
    public void An_instance_field_is_not_shared() =>
        InType(
            """
            int total;
            void M() => total++;
            """
        );

    [Fact]
    public void A_comment_on_the_field_explains_it() =>
        InType(
            """
            // Only the main thread counts.
            static int total;
            void M() => total++;
            """
        );

    [Fact]
    public void A_comment_on_the_write_explains_it() =>
        InType(
            """
            static int total;
            void M() => total++; // Only the main thread counts.
            """
        );

    [Fact]
    public void A_field_for_each_thread_is_not_shared() =>
        InType(
            """
            [Obsolete, ThreadStatic] [Other] static int total;
            void M() => total++;
            """
        );

    [Fact]
    public void Setting_it_up_is_no_write() =>
        InType(
            """
            static string name;
            static C() => name = "a";
            static string Name { get => name ??= "b"; set => name = value; }
            """
        );

    [Fact]
    public void An_instance_constructor_writes_it_again_and_again() =>
        InType(
            """
            static int total;
            C() => [|total|]++;
            """
        );
}
