using StyleReliability.Reliability.Logs;
using StyleReliability.Reliability.Trackers;

namespace StyleReliability.Reliability.Tests.Logs;

public class IssueTableTests : LogReaderTestBase
{
    private const string Header = "ID,Created,Type,Status";

    [Fact]
    public void Values_that_are_not_understood_are_listed_with_their_treatment()
    {
        var text = Lines(
            Header,
            ThreeFixedBugs,
            $"7,{Day(1)},Incident,Open",
            $"8,{Day(1)},Incident,Open",
            $"9,{Day(1)},Bug,Parked"
        );

        var diagnostics = Read(text).Diagnostics;

        Assert.Equal(
            [new("Type", "Incident", 2, "left out"), new("Status", "Parked", 1, "counted")],
            diagnostics.NotUnderstood
        );
        Assert.Contains(
            "Not understood under 'Type', and left out: 'Incident' (2).",
            Lines(LogSummary.Notes(diagnostics))
        );
    }

    [Fact]
    public void The_user_says_what_values_mean()
    {
        var text = Lines(
            Header,
            ThreeFixedBugs,
            $"8,{Day(1)},Incident,Open",
            $"9,{Day(1)},Bug,Parked",
            $"7,{Day(1)},Bug,parked"
        );
        CustomTerm[] terms = [new(Meaning.Bug, "incident"), new(Meaning.Rejected, "Parked")];

        Assert.Equal(4, CountDefects(text, Defaults with { Values = terms }));
    }

    [Fact]
    public void All_rows_counts_every_type_and_outcome_but_keeps_filters()
    {
        var text = Lines(
            Header,
            ThreeFixedBugs,
            $"7,{Day(1)},Task,Open",
            $"8,{Day(1)},Bug,Invalid",
            $"9,{Day(1)},Bug,Spam"
        );

        Assert.Equal(5, CountDefects(text, Where("ID!=9") with { AllRows = true }));
    }

    [Fact]
    public void Bad_rows_can_be_skipped_and_are_listed()
    {
        var log = Read(Lines("id,date", "1,2026-01-05", "2,soon", "3,2026-01-06", "4,2026-01-07"), SkippingBadRows);

        Assert.Equal(3, Assert.Single(log.Diagnostics.BadRows).Line);
    }

    [Fact]
    public void One_id_with_another_date_and_title_is_another_issue() =>
        Assert.Equal(
            3,
            CountDefects(
                Lines(
                    "id,title,created",
                    "1,Crash,2026-01-05",
                    "1,Hang,2026-01-07",
                    "2,Leak,2026-01-09",
                    "1,Hang,2026-01-07"
                )
            )
        );
}
