using System.Globalization;
using System.Text;
using StyleReliability.Reliability.Logs;
using StyleReliability.Reliability.Releases;

namespace StyleReliability.Input.Tests.Tables;

/// <summary>Random separators, quotes, line ends, encodings and dates, read as far as the count of each day.</summary>
public class DelimitedRowsTests : TableTestBase
{
    private static readonly string[] DateFormats =
    [
        "yyyy-MM-dd",
        "yyyy-MM-ddTHH:mm:ss+03:00",
        "dd.MM.yyyy HH:mm",
        "M/d/yyyy h:mm:ss tt",
        "dd/MMM/yy h:mm tt",
        "MMMM d, yyyy",
        "ddd, d MMM yyyy HH:mm:ss -0500",
        "d/M/yy",
        "yyyyMMdd",
    ];

    private static readonly string[] Titles = ["Total", "5\" disk", "a, b; c\td", "two\nlines", "Größe", "0,5", "bug"];

    [Fact]
    public void Random_logs_in_random_dialects_are_read_back()
    {
        var random = new Random(19);
        for (var i = 0; i < 300; i++)
        {
            var (text, days) = RandomLog(random);
            Encoding[] encodings =
            [
                new UTF8Encoding(false),
                Encoding.UTF8,
                Encoding.Unicode,
                Encoding.BigEndianUnicode,
                Encoding.Latin1,
            ];
            var encoding = encodings[random.Next(encodings.Length)];
            var log = ReadLog([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);
            Assert.Equal(
                Enumerable.Range(0, days.Max() + 1).Select(day => days.Count(one => one == day)),
                log.Failures.Intervals.Select(row => row.Failures)
            );
        }
    }

    [Fact]
    public void A_damaged_log_is_refused_with_a_line_or_read_whole()
    {
        var random = new Random(23);
        var refused = 0;
        for (var i = 0; i < 600; i++)
        {
            var (text, days) = RandomLog(random);
            var at = random.Next(text.IndexOf("K-1", StringComparison.Ordinal), text.Length);
            try
            {
                Assert.Equal(
                    days.Count,
                    ReadLog(Encoding.UTF8.GetBytes(text.Insert(at, "\"x"[random.Next(2)].ToString()))).Failures.Failures
                );
            }
            catch (InputException error)
            {
                Assert.Contains(", line ", error.Message);
                refused++;
            }
        }

        Assert.InRange(refused, 50, 550);
    }

    private static (string Text, List<int> Days) RandomLog(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var separator = Any(",", ";", "\t");
        var end = Any("\n", "\r\n", "\r");
        var format = Any(DateFormats);
        var quoted = Any(true, false);
        string Line(params string[] cells) =>
            string.Join(
                separator,
                cells.Select(cell =>
                    quoted || cell.AsSpan().ContainsAny(separator + "\"\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell
                )
            ) + end;
        List<int> days = [0, 20, .. Enumerable.Range(0, random.Next(3, 60)).Select(_ => random.Next(90))];
        var rows = days.Select(
            (day, i) =>
                Line(
                    $"K-{i + 1}",
                    Any(Titles),
                    new DateTime(2026, 1, 5, 15, 7, 0).AddDays(day).ToString(format, CultureInfo.InvariantCulture)
                ) + Any("", "", end, Line("", "", ""))
        );
        var start = Any("", "", $"sep={separator}{end}", $"Defects of March{end}{end}", Line("Report", "", ""));
        return (start + Line("Key", "Title", Any("Created", " OPENED ", "date")) + string.Concat(rows), days);
    }

    private DefectLog ReadLog(byte[] bytes)
    {
        var options = new LogOptions(Defaults);
        var contents = new LogReader(options).Read([Files.Write("log.csv", bytes)]);
        return ReleaseSelection.Select(contents, options, "log.csv").Log;
    }
}
