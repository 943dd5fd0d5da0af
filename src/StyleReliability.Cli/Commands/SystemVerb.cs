using StyleReliability.Cli.Reports.Reliability;
using StyleReliability.Cli.Systems;
using StyleReliability.Models.Systems;

namespace StyleReliability.Cli.Commands;

internal sealed class SystemVerb()
    : Verb(
        "system",
        "Work out the reliability and availability of a system of parts.",
        "system service.yaml --output service.html"
    )
{
    public override Flag Operand => new("MODEL", "Model files; several are compared side by side", Takes.List);

    public override IReadOnlyList<string> Formats => ["text", "json", "html"];

    public override IReadOnlyList<Flag> Flags =>
        [
            new("--times T", "The times to report, in place of the file's", Takes.List),
            new("--time-to R", "Also give the time at which the reliability falls to R (default 0.9)"),
            new(
                "--task-rate RATE",
                "Also give the chance that a task with this completion rate is done before a failure"
            ),
            new("--simulate N", "Also estimate the results from N random histories"),
            new("--seed N", "The seed of the simulation (default 1)"),
            Flag.Confidence,
            new("--optimize", "Choose the numbers of copies in a series, for one of the next three"),
            new("--min-reliability R", "The cheapest plan that reaches R at the last time"),
            new("--min-availability A", "The cheapest spares and crews that reach A in the long run"),
            new("--budget C", "The most reliable plan that costs at most C"),
            new("--schema", "Print the JSON Schema of the model file, for editors"),
            Flag.Details,
        ];

    public override Outcome Run(Arguments arguments)
    {
        if (arguments.Has("--schema"))
            return new(new SchemaReport());
        if (arguments.Operands.Length == 0)
            throw Arguments.Missing("the model file");
        string[] goals = ["--min-reliability", "--min-availability", "--budget"];
        if (goals.Count(arguments.Has) != (arguments.Has("--optimize") ? 1 : 0))
            throw new InputException($"--optimize goes with exactly one of {Join(goals)}");
        var models = Array.ConvertAll(arguments.Operands, path => ModelFile.Read(path, arguments.Terminal));
        if (models.Select(model => model.Unit).OfType<string>().Distinct().ToList() is [_, _, ..] units)
        {
            throw new InputException(
                $"the models are in {Join(units)}, so they cannot be compared; write them in one unit"
            );
        }

        var question = QuestionOf(arguments, models);
        var results = Array.ConvertAll(models, model =>
            InputException.Blame(model.Path, 0, () =>
                new SystemResult(model, question, Optimum(model, question, arguments))
            )
        );
        return new(results is [var only] ? new SystemReport(only) : new ComparisonReport(results));
    }

    private static SystemQuestion QuestionOf(Arguments arguments, ModelFile[] models)
    {
        var times = arguments.Has("--times")
            ? arguments.Numbers("--times")
            : [.. models.SelectMany(model => model.Times).Distinct()];
        if (models.Length > 1)
            Array.Sort(times);
        return new(
            Array.ConvertAll(times, time => ModelInputException.NotNegative(time, "a time")),
            arguments.Confidence
        )
        {
            Level = arguments.Number("--time-to", 0, 1) ?? SystemQuestion.UsualLevel,
            TaskRate = arguments.Number("--task-rate"),
            Runs = arguments.Count("--simulate"),
            Seed = arguments.Count("--seed") ?? 1,
        };
    }

    private static Allocation? Optimum(ModelFile model, SystemQuestion question, Arguments arguments)
    {
        if (!arguments.Has("--optimize"))
            return null;
        if (arguments.Number("--min-availability", 0, 1) is { } availability)
            return Redundancy.CheapestAvailable(model.System, availability);
        var time =
            question.Times.Count > 0
                ? question.Times.Max()
                : throw new InputException("--optimize needs the mission time; add 'times'", model.Path);
        return arguments.Number("--budget") is { } budget
            ? Redundancy.MostReliable(model.System, time, budget)
            : Redundancy.CheapestReliable(model.System, time, arguments.Number("--min-reliability", 0, 1)!.Value);
    }

    private sealed class SchemaReport : Report
    {
        public override void Write(string format, Stream stream, TextStyle style) =>
            WriteLines(stream, [Embedded.Read("system.schema.json").TrimEnd()]);

        public override Map ToJson() => [];
    }
}
