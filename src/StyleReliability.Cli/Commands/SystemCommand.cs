using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Reliability.Systems;
using StyleReliability.Reports.Systems;

namespace StyleReliability.Cli.Commands;

internal sealed class SystemCommand : ToolCommand
{
    private const string Summary = "Work out the reliability and availability of a system of parts.";

    private readonly Argument<string[]> models = Declare.Operands(
        "MODEL",
        "Model files; several are compared side by side"
    );
    private readonly Option<double[]> times = Declare.Numbers(
        "--times T",
        "The times to report, in place of the file's"
    );
    private readonly Option<double?> timeTo = Declare.Number(
        "--time-to R",
        "Also give the time at which the reliability falls to R (default 0.9)",
        max: 1
    );
    private readonly Option<double?> taskRate = Declare.Number(
        "--task-rate RATE",
        "Also give the chance that a task with this completion rate is done before a failure"
    );
    private readonly Option<int?> simulate = Declare.Count(
        "--simulate N",
        "Also estimate the results from N random histories"
    );
    private readonly Option<int?> seed = Declare.Count("--seed N", "The seed of the simulation (default 1)");
    private readonly Option<double?> confidence = CommonOptions.Confidence();
    private readonly Option<bool> optimize = Declare.Switch(
        "--optimize",
        "Choose the numbers of copies in a series, for one of the next three"
    );
    private readonly Option<double?> minReliability = Declare.Number(
        "--min-reliability R",
        "The cheapest plan that reaches R at the last time",
        max: 1
    );
    private readonly Option<double?> minAvailability = Declare.Number(
        "--min-availability A",
        "The cheapest spares and crews that reach A in the long run",
        max: 1
    );
    private readonly Option<double?> budget = Declare.Number(
        "--budget C",
        "The most reliable plan that costs at most C"
    );
    private readonly Option<bool> schema = Declare.Switch(
        "--schema",
        "Print the JSON Schema of the model file, for editors"
    );

    public SystemCommand(string name)
        : base(name, Summary, "system service.yaml --output service.html", "html")
    {
        Option[] plans = [optimize, minReliability, minAvailability, budget];
        Take(models, [times, timeTo, taskRate, simulate, seed, confidence, .. plans, schema, Details]);
    }

    protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(schema))
            return new(new SchemaReport());
        var request = new SystemRequest(parsed.All(models), parsed.Confidence(confidence))
        {
            Times = parsed.All(times),
            Level = parsed.GetValue(timeTo) ?? SystemRequest.DefaultLevel,
            TaskRate = parsed.GetValue(taskRate),
            Runs = parsed.GetValue(simulate),
            Seed = parsed.GetValue(seed) ?? 1,
            Optimize = parsed.GetValue(optimize),
            MinReliability = parsed.GetValue(minReliability),
            MinAvailability = parsed.GetValue(minAvailability),
            Budget = parsed.GetValue(budget),
        };
        return new(SystemReport.Create(SystemRun.Run(request, terminal)));
    }
}
