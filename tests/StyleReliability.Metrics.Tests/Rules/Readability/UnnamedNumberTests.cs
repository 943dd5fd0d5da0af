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
        InBody("F(parts.Length == 3, 4 < parts.Count, parts.Length > [|37|], parts.Length * [|5|]);");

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

    [Theory]
    [InlineData("views >= 10_000")]
    [InlineData("error < 1e-6")]
    [InlineData("views is > 1_000_000_000")]
    public void A_power_of_ten_is_plain_in_a_comparison_too(string test) => InBody($"F({test});");

    [Theory]
    [InlineData("var indent = area.Width / 18;")]
    [InlineData("thumb.Opacity = level * 0.35;")]
    [InlineData("F(new Point(first + 22, 0));")]
    public void A_layout_names_its_proportions(string statement) => InBody(statement);

    [Fact]
    public void A_price_is_no_layout() => InBody("var gross = net * [|1.19|];");

    [Theory]
    [InlineData("celsius * 1.8 + 273.15")]
    [InlineData("Math.Sqrt(area) * 1.7")]
    public void The_coefficients_of_a_formula_need_no_names(string formula) => InBody($"F({formula});");

    [Theory]
    [InlineData("date.Month == 12")]
    [InlineData("hour is > 23")]
    [InlineData("rotation == 270")]
    public void The_bounds_of_calendars_and_angles_are_known(string test) => InBody($"F({test});");

    [Fact]
    public void A_digit_counts_parts_unless_it_is_a_policy() => InBody("F(corners == 5, attempts > [|5|]);");

    [Fact]
    public void A_short_loop_counts_parts() =>
        InBody("for (var i = 0; i < 12; i++) F(); for (var i = 0; i < [|350|]; i++) F();");

    [Theory]
    [InlineData("F(score switch { < 35 => Bad, < 75 => Fair, _ => Good });")]
    [InlineData("if (score < 35) Bad(); else if (score < 55) Fair(); else if (score < 75) Good();")]
    public void A_table_names_its_bounds(string table) => InBody(table);

    [Fact]
    public void A_ladder_of_codes_is_no_table() =>
        InBody("if (code == [|35|]) A(); else if (code == [|55|]) B(); else if (code == [|75|]) C();");

    [Theory]
    [InlineData("int Checksum(int sum) => sum % 251;")]
    [InlineData("int Pack(int run) => run > 37 ? run << 2 : run;")]
    public void An_algorithm_has_the_numbers_of_its_specification(string member) => InType(member);

    [Fact]
    public void A_comment_above_it_explains_it() => InBody("// The rows of a page.\nF(count * 37);");

    [Theory]
    [InlineData("class A { [PerfBenchmark] void Run() { } bool Fill() => size < 350; }")]
    [InlineData("[MemoryDiagnoser] class A { bool Fill() => size < 350; }")]
    [InlineData("class A { [Fact] void Run() { } class Fake { bool Fill() => size < 350; } }")]
    [InlineData("namespace Shop.UnitTests { class Fake { bool Fill() => size < 350; } }")]
    public void Benchmarks_and_the_helpers_of_tests_are_no_product(string source) => InFile(source);

    [Theory]
    [InlineData("if (error.StatusCode == 404) F();")]
    [InlineData("if (address[0] == 172) F();")]
    [InlineData("F(new StringBuilder(text.Length + 40));")]
    public void A_status_of_http_a_byte_of_a_format_and_a_capacity_are_plain(string statement) => InBody(statement);

    [Theory]
    [InlineData("if (order.Status == [|17|]) F();")]
    [InlineData("if (prices[index] > [|172|]) F();")]
    public void Numbers_that_only_look_like_those_are_not(string statement) => InBody(statement);
}
