namespace StyleReliability.Reliability.Tests.Downloads;

/// <summary>The command line's own part in reading a tracker.</summary>
public class TrackerFlagsTests : ToolTests
{
    private const string Address = "https://tracker.invalid/projects/shop";

    [Fact]
    public void A_saved_file_gives_the_same_report_as_the_tracker()
    {
        using var tracker = new FakeGitLab();
        Files.Variables["STYLEREL_TOKEN"] = tracker.Login;
        string[] question = ["--release", "4.2", "--max-next", "5", "--format", "json"];

        var live = RunInFolder([
            "forecast",
            tracker.Address,
            "--tracker",
            "gitlab",
            "--query",
            "labels=type::bug",
            "--save",
            "shop.csv",
            .. question,
        ]);
        var saved = Run(["forecast", Files["shop.csv"], .. question]);

        Assert.Equal(360, (int)live.Json["data"]["rows"]["total"]);
        Assert.Equal((live.ExitCode, live.Output), (saved.ExitCode, saved.Output));
    }

    [Fact]
    public void A_run_on_a_file_loads_no_code_for_networks()
    {
        Files.Variables["DOTNET_STARTUP_HOOKS"] = typeof(StartupHook).Assembly.Location;

        var loaded = RunInFolder("forecast", Repository.At("samples/defects.csv")).Succeeded().Error;

        Assert.Contains("CsvHelper", loaded);
        Assert.DoesNotContain("System.Net.", loaded);
        Assert.DoesNotContain("Polly", loaded);
    }

    [Fact]
    public void A_settings_file_cannot_name_a_tracker()
    {
        var log = Files.Write("log.csv", "gap\n1\n2\n3\n4");
        Files.Write("stylerel.json", """{ "tracker": "redmine" }""");

        Refuses("'tracker' is not", "forecast", log);
    }

    [Fact]
    public void The_options_of_a_tracker_need_its_address() =>
        Refuses("--query needs a tracker's address", "forecast", "log.csv", "--query", "a");

    [Fact]
    public void An_address_must_be_the_only_log() => Refuses("must be the only log", "forecast", Address, "log.csv");

    [Fact]
    public void A_download_is_saved_only_as_CSV() =>
        Refuses("ends in .csv", "forecast", Address, "--save", "shop.xlsx");

    [Fact]
    public void A_download_does_not_replace_an_input()
    {
        var effort = Files.Write("effort.csv", "date,hours");

        Refuses("also an input", "forecast", Address, "--effort", effort, "--save", effort);
    }

    [Fact]
    public void A_download_and_a_report_do_not_share_a_file() =>
        Refuses("two outputs", "forecast", Address, "--save", Files["a.csv"], "--output", $"json={Files["a.csv"]}");
}
