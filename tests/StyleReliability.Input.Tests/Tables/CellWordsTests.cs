using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class CellWordsTests : TableTestBase
{
    [Theory]
    [InlineData("x yes Y true found ja oui si sí sim да истина wahr vrai х 1 + * ✓ ✔ 1.0 1,00", true)]
    [InlineData(" no N false nein non não нет ложь falsch faux 0 - – 0.0", false)]
    [InlineData("2 1.5 maybe", null)]
    public void A_tick_is_known_in_several_languages(string cells, bool? expected) =>
        Assert.All(cells.Split(' '), cell => Assert.Equal(expected, BooleanCell.Read(cell)));

    [Theory]
    [InlineData("Total;Totals;Sum;Subtotal;Итого;Всего;Сумма;Gesamt;Summe;Totaal;Totale;Suma;Razem;合計;合计;总计")]
    [InlineData(
        "Grand total;grand total;GRAND TOTAL;Total: 60;Sum of all defects;Total number of bugs found;Total issues;Total count;Total failures;Total faults;Total units;Total hours"
    )]
    public void A_label_of_totals_is_known_in_several_languages(string labels) =>
        Assert.All(labels.Split(';'), label =>
            Assert.Equal(new(Column: 1, IsPlain: true), NonDataRows.FindTotalsLabel(new(1, ["", label, "7"])))
        );

    [Theory]
    [InlineData("CREATED_AT", 0)]
    [InlineData("Créé le", 1)]
    [InlineData("Cree le (UTC)", 1)]
    [InlineData("created at [d]", 0)]
    [InlineData("Created at, local", 0)]
    [InlineData("#", 2)]
    [InlineData("Created", -1)]
    [InlineData("", -1)]
    public void A_name_is_known_whatever_its_case_accents_and_remark(string text, int rank) =>
        Assert.Equal(rank, new NameSet("Created at", "Créé le", "#").Rank(text));

    [Theory]
    [InlineData("a=x, y", "Y", true)]
    [InlineData("a=x", "w;x", true)]
    [InlineData("a=x", "xy", false)]
    [InlineData("a != x", "x", false)]
    [InlineData("a!=x", "", true)]
    [InlineData("a=", "", true)]
    public void A_condition_matches_any_label_of_a_cell(string condition, string cell, bool matches) =>
        Assert.Equal(matches, RowCondition.Parse(condition).Matches([cell]));

    [Fact]
    public void A_condition_needs_a_column() =>
        Assert.Contains(
            "write it as 'Column=Value,Value'",
            Assert.Throws<InputException>(() => RowCondition.Parse("=x")).Message
        );
}
