using System.Text;
using StyleReliability.Reliability.Tests.Logs;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Trackers;

public class VocabularyTests : LogReaderTestBase
{
    private static readonly ILookup<(string, string), VocabularyEntry> Dialects = Vocabulary
        .Words.Where(word => word.Tracker != Tracker.Any)
        .ToLookup(word => (word.Tracker.Name, word.Language));

    public static TheoryData<string, string> Origins
    {
        get
        {
            var origins = new TheoryData<string, string>();
            foreach (var (tracker, language) in Dialects.Select(words => words.Key))
                origins.Add(tracker, language);
            return origins;
        }
    }

    // Two pages that share two rows: bugs on days 0 to 5, of which the last two are open, and one row to leave out
    // for each word of other work, wish and rejection.
    [Theory]
    [MemberData(nameof(Origins))]
    public void An_export_of_each_tracker_and_language_is_read(string tracker, string language)
    {
        var (header, rows) = Export([.. Dialects[(tracker, language)]]);
        var first = Files.Write("1.csv", Lines(rows[..4].Prepend(header)));
        var second = Files.Write("2.csv", Lines(rows[2..].Prepend(header)));

        var log = ReadFiles([first, second]);

        Assert.Equal($"{tracker} export", log.Diagnostics.Source);
        Assert.Equal((6, 6, "days"), SizeOf(log));
        Assert.Equal(2, OpenDefectsOf(log));
        Assert.Empty(log.Diagnostics.NotUnderstood);
    }

    [Theory]
    [MemberData(nameof(Origins))]
    public void An_export_with_only_the_last_change_is_refused(string tracker, string language)
    {
        var words = Dialects[(tracker, language)]
            .Where(word => word.Meaning is not (Meaning.Created or Meaning.Resolved))
            .ToList();
        var (header, rows) = Export(words);
        var lastChange = words.Find(word => word.Meaning == Meaning.Changed);

        AssertRefused(lastChange.Spelling, () => Read(Lines(rows.Prepend(header))));
    }

    // Redmine's general_csv_encoding, and Excel's code pages.
    [Theory]
    [InlineData("ja", 932)]
    [InlineData("zh", 54936)]
    [InlineData("zh-TW", 950)]
    [InlineData("ko", 949)]
    [InlineData("ru", 1251)]
    [InlineData("pl", 1250)]
    [InlineData("pl", 28592)]
    [InlineData("fr", 28591)]
    [InlineData("pt-BR", 28591)]
    public void A_legacy_encoding_is_found_by_its_words(string language, int page)
    {
        var (header, rows) = Export([.. Dialects[("Redmine", language)]]);
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        var file = Files.Write("1.csv", encoding.GetBytes(Lines(rows.Prepend(header))));

        var log = ReadFiles([file]);

        Assert.Equal("Redmine export", log.Diagnostics.Source);
        Assert.Equal(6, log.Failures.Failures);
        Assert.Empty(log.Diagnostics.NotUnderstood);
    }

    [Theory]
    [InlineData("Jira")]
    [InlineData("Redmine")]
    [InlineData("MantisBT")]
    public void Translated_trackers_are_there_in_eleven_languages(string tracker) =>
        Assert.All(["en", "de", "fr", "es", "pt", "it", "nl", "pl", "ru", "ja", "zh"], language =>
            Assert.NotEmpty(Dialects[(tracker, language)])
        );

    [Fact]
    public void Every_row_of_the_data_is_read_and_has_a_source()
    {
        var files = Directory.GetFiles(Repository.At("src/StyleReliability.Reliability/Trackers"), "*.tsv");

        Assert.Equal(
            files.Sum(file => File.ReadLines(file).Count() - 1),
            Vocabulary.Words.Count(word => word.Source.Length > 0)
        );
    }

    [Fact]
    public void A_word_means_what_its_own_tracker_means_by_it()
    {
        var redmine = Dialect.Detect(["#", "Трекер", "Тема", "Версия"]);

        Assert.Equal(("Redmine", "ru"), (redmine.Tracker.Name, redmine.Language));
        Assert.Equal(Meaning.FixVersion, redmine.MeaningOf("Версия", MeaningRange.Column));
        Assert.Equal(Meaning.Version, Dialect.Detect(["Дата", "Версия"]).MeaningOf("Версия", MeaningRange.Column));
    }

    private static (string Header, string[] Rows) Export(List<VocabularyEntry> words)
    {
        string[] All(Meaning meaning) =>
            [.. words.Where(word => word.Meaning == meaning).Select(word => word.Spelling)];
        var columns = words
            .Where(word =>
                MeaningRange.Column.Has(word.Meaning)
                && word.Meaning is not (Meaning.PullRequest or Meaning.CancelledOn)
            )
            .DistinctBy(word => word.Meaning)
            .DistinctBy(word => word.Key)
            .ToList();
        var bug = All(Meaning.Bug).FirstOrDefault("bug");
        var open = All(Meaning.Open)[0];
        var closed = All(Meaning.Closed)[0];
        (string Kind, string Severity, string State)[] issues =
        [
            .. Enumerable.Range(0, 6).Select(day => (bug, "", day < 4 ? closed : open)),
            .. All(Meaning.OtherWork).Select(kind => (kind, "", open)),
            .. All(Meaning.Wish).Select(severity => (bug, severity, open)),
            .. All(Meaning.Rejected).Select(state => (bug, "", state)),
        ];

        string Cell(Meaning meaning, int i) =>
            meaning switch
            {
                Meaning.Id => $"{i + 1}",
                Meaning.Created => Day(i),
                Meaning.Changed => Day(90 - i),
                Meaning.Type or Meaning.Labels => issues[i].Kind,
                Meaning.Severity => issues[i].Severity,
                Meaning.Status => issues[i].State,
                Meaning.Figure => "3",
                _ => "",
            };
        static string Line(IEnumerable<string> cells) => string.Join(',', cells.Select(cell => $"\"{cell}\""));
        return (
            Line(columns.Select(column => column.Spelling)),
            [.. issues.Select((_, i) => Line(columns.Select(column => Cell(column.Meaning, i))))]
        );
    }
}
