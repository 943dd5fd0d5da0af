namespace StyleReliability.Metrics.Tests.Configuration;

public class SettingsTests
{
    [Fact]
    public void A_mistyped_key_is_named_with_the_nearest_one() =>
        Assert.Contains(
            "did you mean stylerel.max_nesting?",
            Assert.Single(Code.With("stylerel.max_nestng = 3").Problems)
        );

    [Fact]
    public void A_mistyped_value_keeps_the_default() =>
        Assert.Contains("stays 7", Assert.Single(Code.With("stylerel.max_parameters = many").Problems));

    [Theory]
    [InlineData("strict", "SR2003", "Warning")]
    [InlineData("strict", "SR3003", "Suggestion")]
    [InlineData("modern", "SR2003", "Suggestion")]
    public void Strict_makes_warnings_of_all_but_the_readability_rules(string preset, string rule, string severity) =>
        Assert.Equal(severity, Code.With("stylerel.preset = " + preset).SeverityOf(rule).ToString());
}
