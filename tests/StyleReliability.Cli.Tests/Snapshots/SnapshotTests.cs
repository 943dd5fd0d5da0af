using System.Globalization;
using System.Text.RegularExpressions;

namespace StyleReliability.Cli.Tests.Snapshots;

/// <summary>
/// Shows every change to what the tool prints. Whether it is right is for the tests with independent values.
/// </summary>
public class SnapshotTests : ToolTests
{
    private static readonly Dictionary<string, (string Line, string Formats)> Runs = new()
    {
        ["scan"] = ("scan Shop --min-score 90", "text json sarif html markdown csv github gitlab azure"),
        ["scan-details"] = ("scan Shop --details", "text"),
        ["scan-design"] = ("scan Shop --design", "text json"),
        ["init"] = ("init Shop --dry-run", "json"),
        ["scan-classic"] = ("scan Classic --profile classic", "text json"),
        ["hotspots"] = ("hotspots Shop", "text json csv html"),
        ["explain"] = ("explain SR2007", "text json"),
        ["forecast"] = ("forecast defects.csv --max-remaining 5 --code Shop", "text json markdown html"),
        ["forecast-details"] = (
            "forecast defects.csv --by Priority --backtest --details --test-cost 500 --field-cost 2000",
            "text"
        ),
        ["forecast-release"] = (
            "forecast tracker.csv --release 4.2 --max-remaining 5 --max-open 3 --backtest",
            "text json markdown html"
        ),
        ["forecast-tracker"] = ("forecast tracker.csv", "text json"),
        ["forecast-rough"] = ("forecast --code Shop", "text json"),
        ["seeding"] = ("seeding --stryker mutation-report.json --real-found 11 --claim 30", "text json"),
        ["recapture"] = ("recapture reviews.csv", "text json"),
        ["estimate"] = ("estimate shooman --instructions 10000 --rates 0.4 0.25 --fixed 20 35 --time 2", "text json"),
        ["system"] = ("system service.yaml", "text json html"),
        ["lifetimes"] = ("lifetimes fans.csv", "text json html"),
    };

    public static TheoryData<string, string> Outputs
    {
        get
        {
            var outputs = new TheoryData<string, string>();
            foreach (var (name, run) in Runs)
            {
                foreach (var format in run.Formats.Split(' '))
                    outputs.Add(name, format);
            }

            return outputs;
        }
    }

    public static TheoryData<string> Commands =>
        [
            "",
            .. File.ReadLines(Repository.Fixture("release-1.0.0/flags.txt"))
                .Select(line => line.Split(" --")[0])
                .Distinct(),
            "estimate",
        ];

    [Theory]
    [MemberData(nameof(Commands))]
    public Task Help_is_unchanged(string command) =>
        Matches($"help {command}".Trim().Replace(' ', '-'), Run(Words(command + " --help")).Succeeded().Output);

    [Theory]
    [MemberData(nameof(Outputs))]
    public Task Output_on_the_samples_is_unchanged(string name, string format)
    {
        Files.CopyFrom(Repository.At("samples"));
        File.Copy(Repository.Fixture("release-1.0.0/stored/forecast.json"), Files["forecast.json"], overwrite: true);
        Files.Commit("Start");
        var ran = Run([.. Words(Runs[name].Line), "--format", format]);
        return Matches($"{name}.{format}", $"{ran.Output}\n-- exit code {ran.ExitCode} --\n{ran.Error}");
    }

    private static async Task Matches(string name, string text) =>
        await Verify(Steady(text)).UseDirectory("Files").UseFileName(name).DisableDiff();

    // The last digits of a fit differ between systems' maths libraries, and the pages' style and scripts are files of
    // ours.
    private static string Steady(string text)
    {
        static string Rounded(Match number) =>
            Repository.Number(number.Value).ToString("G4", CultureInfo.InvariantCulture);
        var rounded = Regex.Replace(text, @"\d+\.\d{7,}(E-?\d+)?", Rounded);
        var versionless = rounded.Replace($"\"version\": \"{Repository.Version}\"", "\"version\": \"VERSION\"");
        return Regex.Replace(versionless, @"(?s)<(style|script)>.*?</\1>", "<$1/>");
    }
}
