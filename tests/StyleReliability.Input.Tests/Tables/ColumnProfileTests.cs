using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class ColumnProfileTests : TableTestBase
{
    [Theory]
    [InlineData(";NA;.", "nothing")]
    [InlineData("a;A;a", "only 'a'")]
    [InlineData("2026-01-05;2026-01-06;soon", "dates")]
    [InlineData("4;5;6;7", "consecutive numbers")]
    [InlineData("b;a;a;", "'a', 'b' and blanks")]
    [InlineData("1;0;1;1", "'1' and '0'")]
    [InlineData("1;4;4;9;20", "rising numbers")]
    [InlineData("4;1;9;4", "whole numbers")]
    [InlineData("4;1.5;9;3", "numbers")]
    [InlineData("4;-1;9;3", "numbers")]
    [InlineData("a b;c d;e f;g", "free text")]
    [InlineData("ab;cd;ef;g h", "names or ids")]
    [InlineData("a;a;b;c;d;e;f", "'a', 'b', 'c', 'd' and 2 more")]
    public void A_column_is_described_by_its_values(string cells, string description) =>
        Assert.Equal(description, Profile(cells).Description);

    [Theory]
    [InlineData("2;4;6;8", true, true, false)]
    [InlineData("1;2;4;8", true, false, false)]
    [InlineData("1;5;7;15", true, false, true)]
    [InlineData("1;3;4;6", true, false, false)]
    [InlineData("1;1;1;2", false, false, false)]
    [InlineData("1;2;2;3", true, false, false)]
    [InlineData("1;5;4;9", false, false, false)]
    [InlineData("a;b;c", false, false, false)]
    public void Numbers_rise_where_most_steps_go_up_and_none_down(
        string cells,
        bool rises,
        bool evenly,
        bool irregularly
    ) =>
        Assert.Equal(
            (rises, evenly, irregularly),
            (Profile(cells).IsRising, Profile(cells).RisesEvenly, Profile(cells).RisesIrregularly)
        );

    [Theory]
    [InlineData("a;b;c", true)]
    [InlineData("a;b;c;d", false)]
    [InlineData("a;b;c;a", true)]
    [InlineData(";", false)]
    public void Categories_are_few_short_and_come_again(string cells, bool isCategorical) =>
        Assert.Equal(isCategorical, Profile(cells).IsCategorical);

    [Fact]
    public void Long_texts_are_no_categories() => Assert.False(Profile($"a;a;{new string('b', 61)}").IsCategorical);

    [Theory]
    [InlineData("yes;no;yes;", true)]
    [InlineData("yes;no;maybe", false)]
    [InlineData(";", false)]
    public void Yes_or_no_needs_every_cell(string cells, bool isYesOrNo) =>
        Assert.Equal(isYesOrNo, Profile(cells).IsYesOrNo);

    [Fact]
    public void Mostly_is_more_than_half() =>
        Assert.Equal(
            [false, true],
            new[] { "a;a;b;c", "a;a;a;b;c" }.Select(cells => Profile(cells).Mostly(cell => cell == "a"))
        );

    [Fact]
    public void A_blank_makes_a_column_vary() => Assert.False(Profile("a;;a").IsConstant);

    [Fact]
    public void Decimal_commas_are_numbers() => Assert.Equal([1.5, 2], Profile("1,5;2;x").Numbers);

    [Fact]
    public void One_number_is_not_consecutive() => Assert.False(Profile("4").IsConsecutive);

    private static ColumnProfile Profile(string cells) =>
        new([.. cells.Split(';').Select(cell => new Row(1, [cell]))], column: 0);
}
