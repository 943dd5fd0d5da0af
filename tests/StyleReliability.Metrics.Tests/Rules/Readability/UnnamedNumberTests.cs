namespace StyleReliability.Metrics.Tests.Rules.Readability;

public class UnnamedNumberTests() : RuleTests("SR3003")
{
    [Fact]
    public void A_number_in_arithmetic_needs_a_name() => InBody("F(count * [|37|]);").Costs(0.1).Says("The number 37");

    [Fact]
    public void Comparisons_patterns_and_compound_assignments_count() =>
        InBody(
            """
            count += [|37|];
            F(count == [|38|], count >= -[|39|], count is > [|41|], count % (long)([|43|]));
            """
        );

    [Fact]
    public void Plain_numbers_need_none() =>
        InBody("F(count * 1000, count - 1, count / 2, count > 0, count % 10, count * 100.0);");

    [Fact]
    public void An_argument_is_named_by_its_parameter() => InBody("Wait(37);");

    [Fact]
    public void A_variable_names_a_product_of_literals() =>
        InBody(
            """
            var timeout = 5 * 60 * 37;
            count = 5 * 37;
            """
        );

    [Fact]
    public void A_variable_does_not_name_a_number_beside_a_value() =>
        InBody(
            """
            var total = count * [|37|];
            var other = [|37|] * count;
            """
        );

    [Fact]
    public void A_property_names_its_value() => InType("int Timeout => 5 * 37;");

    [Fact]
    public void A_constant_may_be_worked_out() => InBody("const int Size = Width * 37;");

    [Fact]
    public void A_comment_beside_it_explains_it() => InBody("F(count * 37); // The rows of a page.");

    [Fact]
    public void A_hash_is_stirred_with_any_number() =>
        InType(
            """
            int GetHashCode() => a * 397;
            int Mix(int hash) => hash * 397 + 31 * seed.Hash;
            """
        );

    [Fact]
    public void A_few_parts_may_be_counted() =>
        InBody("F(parts.Length == 3, 4 < parts.Count, parts.Length > [|37|], parts.Length * [|3|]);");

    [Fact]
    public void The_numbers_of_a_test_are_its_examples() => InType("[Test] void M() => F(count * 37);");

    [Fact]
    public void A_fields_value_is_named_by_the_field() => InType("int size = Width * 37;");

    [Theory]
    [InlineData("seconds / 60")]
    [InlineData("bytes / 1024")]
    [InlineData("degrees * Math.PI / 180")]
    [InlineData("width * 0.5")]
    [InlineData("ticks / 1e6")]
    [InlineData("(flags & mask) == 48")]
    [InlineData("code < 0x20")]
    [InlineData("pixels[i + 3]")]
    [InlineData("version.Major >= 6")]
    public void Units_bit_layouts_and_offsets_explain_themselves(string expression) => InBody($"F({expression});");

    [Fact]
    public void A_unit_as_a_threshold_is_a_decision() => InBody("F(count > [|60|]);");

    [Theory]
    [InlineData("UnityTest")]
    [InlineData("AvaloniaFact")]
    [InlineData("NUnit.Framework.TestAttribute")]
    public void Tests_of_other_frameworks_are_tests(string attribute) =>
        InType($"[{attribute}] void M() => F(height < 37);");

    [Fact]
    public void A_member_that_is_opened_for_tests_is_none() =>
        InType("[VisibleForTest] void M() => F(height < [|37|]);");
}
