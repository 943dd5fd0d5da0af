namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class StaticWriteTests() : RuleTests("SR3010")
{
    [Fact]
    public void A_write_to_a_shared_field_is_reported_once_for_each_procedure() =>
        InType(
                """
                static int total;
                void M() { [|total|]++; total++; }
                void N() { [|C.total|] = F(total); }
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

    [Fact]
    public void A_static_property_is_shared_too() =>
        InType("public static User Current { get; set; }\nvoid M(User user) => [|Current|] = user;")
            .Says("static property 'Current'");

    [Theory]
    [InlineData("[|seen|].Add(1, 2)")]
    [InlineData("[|seen|][1] = 2")]
    public void So_is_what_a_static_collection_holds(string change) =>
        InType($"static readonly Dictionary<int, int> seen = new();\nvoid M() => {change};");

    [Fact]
    public void A_concurrent_collection_is_made_for_it() =>
        InType("static readonly ConcurrentDictionary<int, int> seen = new();\nvoid M() => seen[1] = 2;");

    [Theory]
    [InlineData("if (cache == null) cache = Load();")]
    [InlineData("if (cache is null) { cache = Load(); }")]
    [InlineData("return cache ?? (cache = Load());")]
    [InlineData("lock (gate) cache = Load();")]
    public void Lazy_set_up_and_a_lock_are_deliberate(string statement) =>
        InType($"static object cache;\nobject M() {{ {statement} }}");

    [Fact]
    public void A_static_method_may_replace_a_private_value_but_not_step_it() =>
        InType("static int last, total;\nstatic void M() { last = 1; [|total|]++; }");

    [Fact]
    public void A_procedure_is_reported_once_for_a_field() =>
        InType("static int total;\nvoid M() { [|total|] = 1; F(); total = 2; }");

    [Theory]
    [InlineData("static int depth;")]
    [InlineData("public static int depth { get; private set; }")]
    public void A_static_class_may_keep_state_that_only_it_can_write(string member) =>
        InFile($"static class Menu {{ {member} static void Open() => depth++; }}");

    [Fact]
    public void Its_public_state_is_still_shared() =>
        InFile("static class Menu { public static int Depth; static void Open() => [|Depth|]++; }");

    [Theory]
    [InlineData("Init")]
    [InlineData("OnStartup")]
    [InlineData("Awake")]
    [InlineData("Dispose")]
    public void Start_up_and_shut_down_happen_once(string method) =>
        InType($"public static Host Shared; void {method}(Host host) => Shared = host;");

    [Fact]
    public void A_singleton_may_announce_itself() => InType("public static C Instance; C() => Instance = this;");

    [Fact]
    public void A_static_method_that_replaces_a_value_is_a_setter() =>
        InType("public static Theme Shared; static void Use(Theme theme) => Shared = theme;");

    [Fact]
    public void A_fake_in_a_test_may_record_its_calls() =>
        InType("[Fact] void M() { } class Fake { static int calls; void Run() => calls++; }");
}
