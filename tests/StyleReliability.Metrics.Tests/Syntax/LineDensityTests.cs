using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Metrics.Tests.Syntax;

public class LineDensityTests
{
    [Fact]
    public void The_widest_line_is_counted_without_spaces_and_comments() =>
        Assert.Equal(
            new Peak(15, Line: 6),
            Measure("F();\n        total  =  a + b + cost ; // Adds all three up.").WidestLine
        );

    [Theory]
    [InlineData("Console.Write(\"a message that goes on and on\");", 18)]
    [InlineData("Console.Write($\"a message that goes {on} and on\");", 23)]
    [InlineData("Console.Write(\"\"\"a message that goes on and on\"\"\");", 18)]
    public void The_text_in_a_string_does_not_count(string line, int width) =>
        Assert.Equal(width, Measure(line).WidestLine.Value);

    [Fact]
    public void Another_member_on_the_same_line_does_not_count() =>
        Assert.Equal(
            8,
            Code.File("class Shop { int Largest => 1000; int B => 2; }").Procedures[1].Rated.WidestLine.Value
        );

    [Fact]
    public void Parentheses_and_square_brackets_nest_alike() =>
        Assert.Equal(new Peak(3, Line: 6), Measure("F(a);\nF(b[(int)c]);").DeepestParentheses);

    [Fact]
    public void A_condition_does_not_hold_its_statement() =>
        Assert.Equal(1, Measure("if (a) F(b);").DeepestParentheses.Value);

    [Fact]
    public void The_block_of_a_lambda_starts_again() =>
        Assert.Equal(2, Measure("Run(() => { F(G(a)); });").DeepestParentheses.Value);

    private static RatedMeasures Measure(string body) => Code.Members($"void M()\n{{\n{body}\n}}").Procedures[0].Rated;
}
