namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class RewrittenFunctionTests() : RuleTests("SR4214")
{
    [Fact]
    public void A_library_function_is_written_again() =>
        InBody("F([|count > 5 ? count : 5|]);").Costs(1).Says("Math.Max");

    [Fact]
    public void Another_choice_is_not() => InBody("F(count > 5 ? count : 6);");
}
