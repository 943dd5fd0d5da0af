using StyleReliability.Benchmarks;
using StyleReliability.Benchmarks.Evidence;
using StyleReliability.Benchmarks.Growth;
using StyleReliability.Benchmarks.Ratings;

switch (args)
{
    case ["forecast", .. var folder]:
        ForecastQuality.Run(folder.SingleOrDefault(PublishedLogs.DefaultFolder));
        return 0;
    case ["fit", .. var folder]:
        ReleaseQuality.PrintConstants(folder.SingleOrDefault(TrackerHistory.DefaultFolder));
        return 0;
    case ["releases", "--selectivity", var selectivity]:
        ReleaseQuality.Run(TrackerHistory.DefaultFolder, Repository.Number(selectivity));
        return 0;
    case ["releases", .. var folder]:
        ReleaseQuality.Run(folder.SingleOrDefault(TrackerHistory.DefaultFolder), selectivity: 1);
        return 0;
    case ["trackers", .. var folder]:
        TrackerQuality.Run(folder.SingleOrDefault(TrackerHistory.DefaultFolder));
        return 0;
    case ["ratings", var labelled, var repositories]:
        new RatingQuality(new(labelled), new(repositories)).Run();
        return 0;
    case ["untangle", var sources, var output]:
        await FixSpeed.RunAsync(Path.GetFullPath(sources), output);
        return 0;
    case ["waits"]:
        Waits.OnSimulatedLogs();
        ReleaseQuality.RunWaits(TrackerHistory.DefaultFolder);
        return 0;
    case ["scan", var folder]:
        using (var speed = new ToolSpeed())
            speed.Scan(Path.GetFullPath(folder));
        return 0;
    case ["logs"]:
        using (var speed = new ToolSpeed())
        {
            speed.Logs();
            speed.Releases();
        }
        return 0;
    case ["downloads"]:
        using (var speed = new ToolSpeed())
            speed.Downloads();
        return 0;
    case ["checks", var folder]:
        using (var speed = new ToolSpeed())
        {
            speed.Copies(Path.GetFullPath(folder));
            speed.Design(Path.GetFullPath(folder));
            speed.Coverage();
        }

        return 0;
    case ["trend", var folder]:
        using (var speed = new ToolSpeed())
            speed.Trend(Path.GetFullPath(folder));
        return 0;
    case ["systems"]:
        using (var speed = new ToolSpeed())
            speed.Systems();
        return 0;
    case ["build", var project]:
        BuildSpeed.Run(Path.GetFullPath(project));
        return 0;
    case ["growth", .. var features, "--tool", var tool]:
        return GrowthBenchmark.Run(features, Path.GetFullPath(tool));
    case ["growth", .. var features]:
        return GrowthBenchmark.Run(features);
    default:
        Console.Error.WriteLine(
            "Give one of: forecast [FOLDER], fit [FOLDER], releases [FOLDER | --selectivity N], trackers [FOLDER], waits, "
                + "ratings LABELLED PUBLIC, untangle FOLDER OUTPUT, scan FOLDER, checks FOLDER, trend FOLDER, logs, downloads, systems, build PROJECT, "
                + "growth [FEATURE...] [--tool PATH]. "
                + "All but the first seven need 'dotnet pack -c Release -o artifacts'."
        );
        return 2;
}
