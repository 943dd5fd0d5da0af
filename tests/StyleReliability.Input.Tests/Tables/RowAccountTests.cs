using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class RowAccountTests : TableTestBase
{
    private const string Header = "Key,Title,Created\n";
    private const string Data = "A-1,a,2026-01-05\n";

    [Fact]
    public void Every_row_under_the_header_is_counted_or_has_a_reason()
    {
        using var table = Open(
            $"Our bugs\n{Header}Example,a,2020-01-01\n{Data}\n{Header}{Data}Total,,2\nPage 1 of 1\n"
        );

        Assert.Equal(2, table.Rows().Count());
        Assert.Equal(
            "Counted 2 of 6 rows; left out 1 row of examples, 1 row with the header again, 1 row of totals "
                + "and 1 row of remarks.",
            table.Summary.Line
        );
    }

    [Fact]
    public void A_clean_table_has_all_its_rows_counted()
    {
        using var table = Open(Header + Data + Data);

        Assert.Equal(2, table.Rows().Count());
        Assert.Equal("Counted all 2 rows.", table.Summary.Line);
    }

    [Fact]
    public void Data_above_the_header_is_not_taken_for_a_title()
    {
        using var table = Open($"7,a,2026-01-04\n{Header}{Data}");

        Assert.Single(table.Rows());
        Assert.Equal("Counted 1 of 2 rows; left out 1 row above the header.", table.Summary.Line);
    }

    [Fact]
    public void Bad_rows_on_one_line_of_JSON_count_each()
    {
        var hints = new TableHints(new NameSet("Key"));
        var path = Files.Write("log", """[{"Key": 1}, 2, 3]""");
        using var table = new Table(path, hints, Defaults with { SkipBadRows = true });

        Assert.Single(table.Rows());
        Assert.Equal("Counted 1 of 3 rows; left out 2 bad rows.", table.Summary.Line);
    }

    [Fact]
    public void Reading_the_rows_twice_counts_them_once()
    {
        using var table = Open($"{Header}{Data}Total,,1");

        Assert.Equal(table.Rows().Count(), table.Rows().Count());
        Assert.Equal((2, 1), (table.Account.Total, table.Account.Counted));
    }

    [Fact]
    public void A_long_table_is_counted_to_its_end()
    {
        using var table = Open(Header + string.Concat(Enumerable.Repeat(Data, Table.SurveyedRows + 5)));

        Assert.Equal(Table.SurveyedRows + 5, table.Rows().Count());
        Assert.Equal(Table.SurveyedRows + 5, table.Account.Counted);
    }
}
