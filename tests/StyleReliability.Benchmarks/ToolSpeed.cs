using System.Runtime.InteropServices;

namespace StyleReliability.Benchmarks;

/// <summary>Times the installed tool beside a precompiled program that only parses.</summary>
internal sealed partial class ToolSpeed : IDisposable
{
    private readonly Scratch work = new();

    public ToolSpeed()
    {
        InstalledTool.InstallIn(work);
        var bare = Repository.At("tests/StyleReliability.BareParse");
        work.Run(
                "dotnet",
                "publish",
                bare,
                "-c",
                "Release",
                "-r",
                RuntimeInformation.RuntimeIdentifier,
                "--self-contained",
                "false",
                "-o",
                "bare"
            )
            .Succeeded();
    }

    public void Scan(string folder)
    {
        var files = Directory
            .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            .ToList();
        var typical = files
            .OrderBy(file => new FileInfo(file).Length)
            .ThenBy(file => file)
            .ElementAt(files.Count * 3 / 4);
        Timing.CompareWithFirst(
            7,
            ($"The bare parse of {files.Count} files", Bare(folder)),
            ("Their scan", Tool("scan", folder)),
            ("Their scan with its page", Tool("scan", folder, "--output", "report.html"))
        );
        Console.WriteLine($"The page: {new FileInfo(work["report.html"]).Length / 1e6:0.0} MB");

        var random = new Random(1);
        work.Write(
            "gaps.csv",
            "interval,failures\n"
                + string.Concat(
                    Enumerable
                        .Range(0, 800)
                        .Select(found => $"{-Math.Log(1 - random.NextDouble()) * 1e5 / (1200 - found):0.0000},1\n")
                )
        );
        Timing.CompareWithFirst(
            21,
            ($"The bare parse of {Path.GetFileName(typical)}", Bare(typical)),
            ("Its scan", Tool("scan", typical)),
            ("A forecast of 800 failures", Tool("forecast", "gaps.csv"))
        );

        foreach (var copy in Enumerable.Range(0, 10))
        {
            foreach (var file in files)
                work.Write($"ten/{copy}/{Path.GetRelativePath(folder, file)}", File.ReadAllBytes(file));
        }

        work.Variables["DOTNET_GCHeapHardLimit"] = "0x20000000";
        var skipped = work.Run(work["tool/stylerel"], "scan", "ten", "--format", "json")
            .Json["gate"]["skipped"]
            .AsArray()
            .Count;
        Timing.Compare(
            $"Ten copies in a 512 MB heap ({skipped} files skipped), against one",
            3,
            Tool("scan", "ten"),
            Tool("scan", "ten/0")
        );
    }

    public void Logs()
    {
        var description = string.Concat(Enumerable.Repeat("Open the basket, add a \"\"coupon\"\" and pay.\n", 45));
        var rows = Enumerable
            .Range(0, 100_000)
            .Select(i =>
                "Made up "
                + $"{i},SHOP-{i},{(i % 5 == 0 ? "Story" : "Bug")},Done,{new DateTime(2024, 1, 1).AddDays(i * (double)i / 1.5e7):dd/MMM/yy h:mm tt},\"{description}\""
            );
        File.WriteAllLines(
            work["export.csv"],
            rows.Prepend("Summary,Issue key,Issue Type,Resolution,Created,Description")
        );
        Timing.Compare(
            $"Forecast of 100,000 rows, {new FileInfo(work["export.csv"]).Length >> 20} MB, "
                + "against CsvHelper's bare read",
            5,
            Tool("forecast", "export.csv"),
            Bare("export.csv")
        );
        Console.WriteLine(
            $"Peak memory: {Timing.PeakMemory(work.StartInfo(work["tool/stylerel"], "forecast", "export.csv"))} MB"
        );
    }

    /// <summary>A made-up tracker of 20 years, with a release every 36 days.</summary>
    public void Releases()
    {
        var random = new Random(1);
        string Row(int i)
        {
            var release = random.Next(200);
            var created = new DateTime(2005, 1, 1).AddDays(release * 36 - 60 * Math.Log(1 - random.NextDouble()));
            var resolved = i % 10 == 0 ? "" : $"{created.AddDays(random.Next(40)):dd/MMM/yy h:mm tt}";
            return $"SHOP-{i},Made up {i},Bug,High,{release / 10}.{release % 10}.{i % 3},{created:dd/MMM/yy h:mm tt},{resolved}";
        }

        const string header = "Issue key,Summary,Issue Type,Priority,Affects versions,Created,Resolved";
        File.WriteAllLines(work["tracker.csv"], Enumerable.Range(0, 100_000).Select(Row).Prepend(header));

        // An unknown release is refused as soon as the file has been read.
        Action Forecast(params string[] options) =>
            () => work.Run(work["tool/stylerel"], ["forecast", "tracker.csv", "--until", "2024-09-01", .. options]);
        string[] asked = ["--release", "19.7", "--max-remaining", "5", "--backtest", "--format", "json"];
        Timing.CompareWithFirst(
            5,
            ("Reading 100,000 rows", Forecast("--release", "99.9")),
            ("One of their 200 releases", Forecast(asked)),
            ("The whole tracker", Forecast("--format", "json"))
        );
    }

    public void Systems()
    {
        static string List(int count, Func<int, string> item) =>
            string.Join(", ", Enumerable.Range(0, count).Select(item));
        static string Parts(int count) =>
            "times: [100, 1000]\ncomponents: "
            + $"{{ {List(count, i => $"p{i}: {{ rate: {1e-5 * (1 + i % 7)}, repair: 0.1 }}")} }}\n";
        var links = Enumerable
            .Range(0, 36)
            .SelectMany(node => new[] { (node, Other: node % 6 < 5 ? node + 1 : 99), (node, Other: node + 6) })
            .Where(link => link.Other < 36)
            .ToList();
        var models = new Dictionary<string, string>
        {
            ["1,000 components in series-parallel"] =
                Parts(1000) + $"system: {{ series: [{List(500, i => $"{{ parallel: [p{2 * i}, p{2 * i + 1}] }}")}] }}",
            ["6×6 grid network"] =
                Parts(60)
                + "system: "
                + $"{{ network: {{ from: 0, to: 35, links: [{List(60, i => $"[{links[i].node}, {links[i].Other}, p{i}]")}] }} }}",
            ["Stiff repairable chain of 1,000 states"] =
                $"times: [100, 1e6]\nsystem: {{ markov: {{ start: 0, up: [0, 1, 2], transitions: "
                + $"[{List(999, i => $"[{i}, {i + 1}, {1e-4 * (1000 - i)}], [{i + 1}, {i}, 100]")}] }} }}",
            ["Stiff wear-out chain of 1,000 states"] =
                $"times: [100, 1e6]\nsystem: {{ markov: {{ start: 0, up: [{List(990, i => $"{i}")}], transitions: "
                + $"[{List(999, i => $"[{i}, {i + 1}, {(i % 2 == 0 ? 1e3 : 1e-3)}], [{i + 1}, {i}, {(i % 2 == 0 ? 500 : 1e-4)}]")}] }} }}",
        };
        work.Write("one.yaml", Parts(1) + "system: p0");
        var runs = models.Select(model => (model.Key, Tool("system", work.Write(model.Key, model.Value))));
        Timing.CompareWithFirst(5, [("One component", Tool("system", "one.yaml")), .. runs]);

        work.Write(
            "tiny.yaml",
            "times: [1]\ncomponents: { p: { rate: 1e-5 } }\nsystem: { copies: { of: p, count: 3 } }"
        );
        var tiny = work.Run(work["tool/stylerel"], "system", "tiny.yaml", "--format", "json").Json["points"][0][
            "unreliability"
        ];
        Console.WriteLine(
            $"Unreliability {tiny}, against the series (x − x²/2 + x³/6)³ = {Math.Pow(1e-5 - 1e-10 / 2 + 1e-15 / 6, 3)}"
        );
    }

    public void Dispose() => work.Dispose();

    private Action Tool(params string[] arguments) => () => work.Run(work["tool/stylerel"], arguments).Succeeded();

    private Action Bare(params string[] arguments) =>
        () => work.Run(work["bare/StyleReliability.BareParse"], arguments).Succeeded();
}
