using StyleReliability.Cli.Sources;
using StyleReliability.Models.Counting;

namespace StyleReliability.Cli.Commands;

/// <summary>The closed-form models, each a command of its own.</summary>
internal sealed class EstimateVerb()
    : Verb(
        "estimate",
        "Work out a closed-form or empirical model.",
        "estimate nelson --shares 0.7 0.3 --failed 1 2 --runs 100 50"
    )
{
    private static readonly Flag Code = new("--code PATH", "Measure this code in place of giving its size");
    private static readonly Flag Statements = new("--statements N", "Executable statements");

    public override IReadOnlyList<Verb> Children =>
        [
            new Formula(
                "shooman",
                "All defects, from the failure rate at two times.",
                "--instructions 10000 --rates 0.4 0.25 --fixed 20 35",
                Shooman,
                new("--instructions I", "The program's size"),
                List("--rates", "The two failure rates"),
                List("--fixed", "The defects fixed by each"),
                new("--time T", "Also give the reliability over this time")
            ),
            new Formula(
                "la-padula",
                "The reliability that stages of testing tend to.",
                "--runs 100 --failed 20 10 7 5",
                LaPadula,
                List("--runs", "The runs of each stage, or one number for all"),
                List("--failed", "The failed runs of each stage")
            ),
            new Formula(
                "nelson",
                "Reliability from runs in each part of the input.",
                "--shares 0.7 0.3 --failed 1 2 --runs 100 50",
                Nelson,
                List("--shares", "Each part's share of real use"),
                List("--failed", "Its failed runs"),
                List("--runs", "Its runs")
            ),
            new Formula(
                "corcoran",
                "Reliability from the kinds of error that runs showed.",
                "--runs 100 --good 90 --shares 0.6 0.4 --errors 7 3",
                Corcoran,
                new("--runs N", "All runs"),
                new("--good N", "Those without an error"),
                List("--shares", "Each kind's probability"),
                List("--errors", "Its count")
            ),
            new Formula("size", "Defects from the number of statements.", "--statements 12000", Size, Statements, Code),
            new Formula(
                "halstead",
                "Defects from Halstead's volume.",
                "--volume 90000",
                Halstead,
                new("--volume V", "Halstead's volume"),
                Code,
                new("--constant K", "Your own K in K·statements·log2(vocabulary)"),
                Statements,
                new("--vocabulary N", "Distinct operators and operands")
            ),
            new Formula(
                "ibm",
                "Defects from how often modules were fixed.",
                "--often-fixed 3 --seldom-fixed 20",
                Ibm,
                new("--often-fixed N", "Modules with 10 or more fixes"),
                new("--seldom-fixed N", "Modules with 1 to 9"),
                Statements,
                Code,
                new("--alpha A", "For the MTTF, from 100 to 1000 (default: both ends)")
            ),
            new LinearVerb(),
            new Formula(
                "dual",
                "A precise program checked by a rough one.",
                "--errors 0.01 0.1 --failures 0.05 0.001",
                Dual,
                List("--errors", "The precise program's error, then the rough one's"),
                List("--failures", "Their chances of failing")
            ),
        ];

    public override Outcome Run(Arguments arguments) => throw new InputException("name a model; see --help");

    private static Flag List(string name, string help) => new(name + " N", help, Takes.List);

    private static double[] Exactly(Arguments arguments, string name, int count) =>
        arguments.Numbers(name) switch
        {
            var numbers when numbers.Length == count => numbers,
            [var forAll] when name == "--runs" => [.. Enumerable.Repeat(forAll, count)],
            var numbers => throw new InputException($"{name} has {Counted(numbers.Length, "value")}; give {count}"),
        };

    private static Scan? Scanned(Arguments arguments) =>
        arguments.Text("--code") is { } path ? Scanner.Run([path], new(arguments.Terminal)) : null;

    private static double StatementsOf(Arguments arguments) =>
        Scanned(arguments)?.Tally.Statements ?? arguments.Required("--statements");

    private static Value[] Shooman(Arguments arguments)
    {
        var rates = Exactly(arguments, "--rates", 2);
        var fixes = Exactly(arguments, "--fixed", 2);
        var (total, constant) = ClosedForms.Shooman(
            arguments.Required("--instructions"),
            new(rates[0], fixes[0]),
            new(rates[1], fixes[1])
        );
        return
        [
            new("remainingFaults", "Remaining defects", total - fixes[1]),
            new("totalFaults", "All defects, E", total),
            new("constant", "Constant C", constant),
            new("rate", "Failure rate now", rates[1]),
            new("mttf", "MTTF now", 1 / rates[1]),
            new(
                "reliability",
                "Reliability over --time",
                arguments.Number("--time") is { } time ? Math.Exp(-rates[1] * time) : null
            ),
        ];
    }

    private static Value[] LaPadula(Arguments arguments)
    {
        var failed = arguments.Numbers("--failed");
        var (limit, growth) = ClosedForms.LaPadula([
            .. failed.Zip(Exactly(arguments, "--runs", failed.Length), (bad, runs) => new Trials(bad, runs)),
        ]);
        if (limit > 1)
            arguments.Terminal.Say("The fitted limit is above 1, so these stages do not follow the model.");
        return
        [
            new("limit", "Limit of the reliability, P∞", limit),
            new("growth", "Growth A", growth),
            new("reliability", "Reliability at the last stage", limit - growth / failed.Length),
        ];
    }

    private static Value[] Nelson(Arguments arguments)
    {
        var shares = arguments.Numbers("--shares");
        var failed = Exactly(arguments, "--failed", shares.Length);
        var runs = Exactly(arguments, "--runs", shares.Length);
        return
        [
            new(
                "reliability",
                "Reliability",
                ClosedForms.Nelson([.. shares.Select((share, i) => new Trials(failed[i], runs[i], share))])
            ),
        ];
    }

    private static Value[] Corcoran(Arguments arguments)
    {
        var shares = arguments.Numbers("--shares");
        var errors = shares.Zip(Exactly(arguments, "--errors", shares.Length)).ToList();
        return
        [
            new(
                "reliability",
                "Reliability",
                ClosedForms.Corcoran(arguments.Required("--runs"), arguments.Required("--good"), errors)
            ),
        ];
    }

    private static Value[] Size(Arguments arguments)
    {
        var statements = StatementsOf(arguments);
        return
        [
            new("defects", "Defects when system test starts, roughly", RulesOfThumb.AtSystemTest(statements)),
            new("fitToShip", "Fit to ship at", RulesOfThumb.FitToShip(statements)),
        ];
    }

    private static Value[] Halstead(Arguments arguments) =>
        [
            new(
                "defects",
                "Defects, roughly",
                arguments.Number("--constant") is { } constant
                    ? RulesOfThumb.Halstead(constant, StatementsOf(arguments), arguments.Required("--vocabulary"))
                    : RulesOfThumb.Halstead(Scanned(arguments)?.Volume ?? arguments.Required("--volume"))
            ),
        ];

    private static Value[] Ibm(Arguments arguments)
    {
        var defects = RulesOfThumb.Ibm(arguments.Counts("--often-fixed")[0], arguments.Counts("--seldom-fixed")[0]);
        var alpha = arguments.Number("--alpha", RulesOfThumb.LeastAlpha, RulesOfThumb.MostAlpha);
        double? statements =
            arguments.Has("--statements") || arguments.Has("--code") || alpha is not null
                ? StatementsOf(arguments)
                : null;
        double? Mttf(double end) => statements is { } size ? RulesOfThumb.IbmMttf(alpha ?? end, size, defects) : null;
        return
        [
            new("defects", "Defects, roughly", defects),
            new("mttfLow", "MTTF in hours, at least", Mttf(RulesOfThumb.LeastAlpha)),
            new("mttfHigh", "MTTF in hours, at most", Mttf(RulesOfThumb.MostAlpha)),
        ];
    }

    private static Value[] Dual(Arguments arguments)
    {
        var errors = Exactly(arguments, "--errors", 2);
        var failures = Exactly(arguments, "--failures", 2);
        var pair = ClosedForms.Dual(new(errors[0], failures[0]), new(errors[1], failures[1]));
        return
        [
            new("error", "Error of the pair", pair.Error),
            new("failureProbability", "Its chance of failing", pair.Failure),
        ];
    }

    private sealed record Value(string Key, string Label, double? Number);

    private sealed class Formula(
        string name,
        string summary,
        string example,
        Func<Arguments, Value[]> work,
        params Flag[] flags
    ) : Verb(name, summary, $"estimate {name} {example}")
    {
        private const int Shown = 5;

        public override IReadOnlyList<Flag> Flags => flags;

        public override Outcome Run(Arguments arguments)
        {
            var values = work(arguments);
            var lines = values
                .Where(value => value.Number is not null)
                .Select(value => $"{value.Label}: {Digits(value.Number, Shown)}")
                .ToList();
            var json = new Map { ["model"] = Name }.With(Map.Of(values.Select(value => (value.Key, value.Number))));
            return new(new ShortReport(new(Name) { new Lead(lines[0]), new Bullets(lines[1..]) }, json));
        }
    }
}
