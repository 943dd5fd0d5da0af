using StyleReliability.Metrics.Catalog;
using static StyleReliability.Metrics.Tests.Rating.MadeUpBodies;

namespace StyleReliability.Metrics.Tests.Rules.Modularity;

public class LargeClassTests() : RuleTests("SR1011")
{
    [Fact]
    public void A_class_at_the_limit_is_left_alone() => InType(SmallMethods(47));

    [Fact]
    public void Each_method_and_each_decision_counts() =>
        InFile($"class [|Shop|] {{ {Lines(17, i => $"void M{i}() {{ if (a && b) F(); }}")} }}")
            .Says("'Shop' has 17 methods with a cyclomatic complexity of 51 in all, over the limit of 47")
            .Costs(0.2);

    [Fact]
    public void Plain_properties_are_no_jobs() =>
        InType(SmallMethods(5) + Lines(60, i => $"int P{i} {{ get => p; set => Set(ref p, value); }}"));

    [Fact]
    public void A_few_complex_methods_are_their_own_fault() =>
        InType(Lines(4, i => $"void M{i}() {{ {Conditions(20)} }}"));

    [Fact]
    public void A_nested_class_is_judged_alone() =>
        InFile($"class Shop {{ {SmallMethods(30)} class Till {{ {SmallMethods(30)} }} }}");

    [Fact]
    public void A_class_of_tests_may_be_large() => InType(Lines(60, i => $"[Fact] void Case{i}() => Check({i});"));

    [Theory]
    [InlineData("modern")]
    [InlineData("strict")]
    public void No_preset_turns_it_on(string preset) =>
        Assert.False(Code.With($"stylerel.preset = {preset}").IsOn("SR1011"));

    [Fact]
    public void The_gates_settings_turn_it_on() =>
        Assert.True(SettingsReader.Read(SettingsSource.Empty with { OptedIn = ["SR1011"] }).IsOn("SR1011"));
}
