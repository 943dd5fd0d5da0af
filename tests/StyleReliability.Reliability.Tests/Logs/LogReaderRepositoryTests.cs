using StyleReliability.Reliability.Logs;

namespace StyleReliability.Reliability.Tests.Logs;

public class LogReaderRepositoryTests : LogReaderTestBase
{
    public LogReaderRepositoryTests()
    {
        string[] subjects =
        [
            "Start",
            "Fix a crash",
            "Fix the total",
            "Add coupons",
            "Fix a bug in tax",
            "Fix rounding",
        ];
        foreach (var (i, subject) in subjects.Index())
        {
            Files.Write("A.cs", $"class A{i} {{ }}");
            Files.Commit(subject, $"2026-03-0{i + 1}");
        }
    }

    [Fact]
    public void Commits_that_fix_are_the_defects_with_a_caution()
    {
        var log = ReadFiles([Files.Folder]);

        Assert.Equal((4, 5, "days"), SizeOf(log));
        Assert.Equal(
            "Git history: 4 defects in 5 days, 2 Mar to 6 Mar 2026; left out 2 other commits.",
            LogSummary.Line(log)
        );
        Assert.Contains("are a last resort: they date the fix, not the find, and miss all open bugs.", NotesOf(log));
    }

    [Fact]
    public void A_repository_has_no_columns() =>
        AssertRefused("--where and --by need a table, and this is a repository", () =>
            ReadFiles([Files.Folder], Defaults with { By = "Team" })
        );

    [Fact]
    public void A_shallow_clone_is_refused()
    {
        Files.Run("git", "clone", "--depth", "1", new Uri(Files.Folder).AbsoluteUri, "shallow").Succeeded();

        AssertRefused("this clone is shallow, so most fixes are missing; run 'git fetch --unshallow'", () =>
            ReadFiles([Files["shallow"]])
        );
    }
}
