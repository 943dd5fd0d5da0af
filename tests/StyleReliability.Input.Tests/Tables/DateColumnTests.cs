using StyleReliability.Input.Tables;

namespace StyleReliability.Input.Tests.Tables;

public class DateColumnTests : TableTestBase
{
    [Theory]
    [InlineData("01/02/2026|13/02/2026", "2026-02-01")]
    [InlineData("01/02/2026|02/13/2026", "2026-01-02")]
    [InlineData("27/03/26|02/04/26", "2026-03-27")]
    [InlineData("26/03/27|26/04/02", "2026-03-27")]
    [InlineData("03/03/2026|04/04/2026", "2026-03-03")]
    [InlineData("26/01/05|26/02/07|26/03/09", "2026-01-05")]
    public void The_whole_column_decides_the_order(string cells, string first) => Assert.StartsWith(first, Days(cells));

    [Fact]
    public void The_user_can_name_the_order() =>
        Assert.Equal("2026-01-02", Days("01/02/2026", Defaults with { DateOrder = "mdy" }));

    [Theory]
    [InlineData(
        "01/02/2026|03/04/2026",
        "'01/02/2026' may be 1 Feb 2026 or 2 Jan 2026, and no date in the column settles it; add --date-order dmy|mdy"
    )]
    [InlineData(
        "13/02/2026|14/02/2026|02/15/2026",
        "line 4: '02/15/2026' is not a date in the column's order, which is dmy"
    )]
    [InlineData("2026-01-05|soon", "'soon' is not a date; correct it")]
    [InlineData("soon|2026-01-05", "'soon' is not a date; correct it")]
    [InlineData("2026-01-05|", "the date is missing")]
    [InlineData("soon|later", "most rows are no better")]
    public void A_bad_date_is_refused_with_its_cause(string cells, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Days(cells)).Message);

    [Fact]
    public void A_bad_date_that_is_skipped_has_no_day() =>
        Assert.Equal(
            "2026-01-05  2026-01-07",
            Days("2026-01-05|soon|2026-01-07", Defaults with { SkipBadRows = true })
        );

    [Theory]
    [InlineData("5 Jan 69", "2069-01-05")]
    [InlineData("5 Jan 70", "1970-01-05")]
    [InlineData("2026 Jan 5", "2026-01-05")]
    [InlineData("1950-01-01", "1950-01-01")]
    [InlineData("1949-12-31", null)]
    [InlineData("2100-12-31", "2100-12-31")]
    [InlineData("2101-01-01", null)]
    [InlineData("31/12/2026", "2026-12-31")]
    [InlineData("2026/13/01", null)]
    [InlineData("2026/02/29", null)]
    [InlineData("2026/02/00", null)]
    [InlineData("2026/001/05", null)]
    [InlineData("2026/01/005", null)]
    [InlineData("5 Jan 226", null)]
    [InlineData("v1.2.10", null)]
    [InlineData("18264", "1950-01-01")]
    [InlineData("18263", null)]
    [InlineData("73415", "2100-12-31")]
    [InlineData("73416", null)]
    [InlineData("46027,75", "2026-01-05")]
    public void A_text_is_one_day_or_none(string text, string? day) =>
        Assert.Equal(day, WrittenDate.ParseCell(text).DayFirst?.ToString("yyyy-MM-dd", null));

    [Theory]
    [InlineData("Januar Februar März April Mai Juni Juli August September Oktober November Dezember")]
    [InlineData("janvier février mars avril mai juin juillet août septembre octobre novembre décembre")]
    [InlineData("enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre")]
    [InlineData("jan fev mar abr mai jun jul ago set out nov dez")]
    [InlineData("gen feb mar apr mag giu lug ago set ott nov dic")]
    [InlineData("jan feb mrt apr mei jun jul aug sep okt nov dec")]
    [InlineData("Jänner feb maart apr maj jun jul aout sep okt nov des")]
    [InlineData("sty lut mar kwi maj cze lip sie wrz paź lis gru")]
    [InlineData("led úno bře dub kvě čvn čvc srp zář říj lis pro")]
    [InlineData("Oca Şub Mar Nis May Haz Tem Ağu Eyl Eki Kas Ara")]
    [InlineData("янв фев мар апр мая июн июл авг сен окт ноя дек")]
    [InlineData("січ лют бер кві тра чер лип сер вер жов лис гру")]
    [InlineData("一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月")]
    public void Months_are_known_by_their_names(string names) =>
        Assert.Equal(
            Enumerable.Range(1, 12),
            names.Split(' ').Select(name => WrittenDate.Parse($"5 {name} 2026").DayFirst?.Month ?? 0)
        );

    private string Days(string cells, TableOptions options = null) =>
        Ask(
            "Created\tTitle\n" + string.Concat(cells.Split('|').Select(cell => $"{cell}\tx\n")),
            table => string.Join(' ', DateColumn.Read(table, [.. table.Rows()], 0).Select(day => $"{day:yyyy-MM-dd}")),
            options
        );
}
