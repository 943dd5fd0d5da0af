using System.CommandLine;
using StyleReliability.Cli.Options;
using StyleReliability.Input;
using StyleReliability.Models.Counting;
using StyleReliability.Reliability.Formulas;
using StyleReliability.Reports.Counting;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Cli.Commands;

/// <summary>The closed-form and empirical models, each a command of its own.</summary>
internal static class EstimateCommands
{
    private const string NelsonExample = "--shares 0.7 0.3 --failed 1 2 --runs 100 50";

    public static Command Group(string name) =>
        new(
            name,
            ToolCommand.Describe("Work out a closed-form or empirical model.", $"estimate nelson {NelsonExample}")
        )
        {
            Shooman(),
            LaPadula(),
            Nelson(),
            Corcoran(),
            Size(),
            Halstead(),
            Ibm(),
            new LinearCommand(),
            FailureRate(),
            Dual(),
        };

    private static FormulaCommand Shooman()
    {
        var instructions = Declare.Number("--instructions I", "The program's size");
        var rates = Declare.Numbers("--rates N", "The two failure rates");
        var fixes = Declare.Numbers("--fixed N", "The defects fixed by each");
        var time = Declare.Number("--time T", "Also give the reliability over this time");
        const string example = "--instructions 10000 --rates 0.4 0.25 --fixed 20 35";
        return new(
            "shooman",
            "All defects, from the failure rate at two times.",
            example,
            [instructions, rates, fixes, time],
            Work
        );

        FormulaResult Work(ParseResult parsed, Terminal terminal)
        {
            var points = Exactly(parsed, rates, 2)
                .Zip(Exactly(parsed, fixes, 2), (rate, done) => new RateAfter(rate, done))
                .ToList();
            return Formula.Shooman(parsed.Require(instructions), points[0], points[1], parsed.GetValue(time));
        }
    }

    private static FormulaCommand LaPadula()
    {
        var runs = Declare.Numbers("--runs N", "The runs of each stage, or one number for all");
        var failed = Declare.Numbers("--failed N", "The failed runs of each stage");
        const string example = "--runs 100 --failed 20 10 7 5";
        return new("la-padula", "The reliability that stages of testing tend to.", example, [runs, failed], Work);

        FormulaResult Work(ParseResult parsed, Terminal terminal)
        {
            var stages = parsed.Require(failed);
            return Formula.LaPadula(stages, OneOrEach(parsed, runs, stages.Length));
        }
    }

    private static FormulaCommand Nelson()
    {
        var shares = Declare.Numbers("--shares N", "Each part's share of real use");
        var failed = Declare.Numbers("--failed N", "Its failed runs");
        var runs = Declare.Numbers("--runs N", "Its runs");
        return new(
            "nelson",
            "Reliability from runs in each part of the input.",
            NelsonExample,
            [shares, failed, runs],
            Work
        );

        FormulaResult Work(ParseResult parsed, Terminal terminal)
        {
            var parts = parsed.Require(shares);
            return Formula.Nelson(parts, Exactly(parsed, failed, parts.Length), OneOrEach(parsed, runs, parts.Length));
        }
    }

    private static FormulaCommand Corcoran()
    {
        var runs = Declare.Number("--runs N", "All runs");
        var good = Declare.Number("--good N", "Those without an error");
        var shares = Declare.Numbers("--shares N", "Each kind's probability");
        var errors = Declare.Numbers("--errors N", "Its count");
        const string example = "--runs 100 --good 90 --shares 0.6 0.4 --errors 7 3";
        return new(
            "corcoran",
            "Reliability from the kinds of error that runs showed.",
            example,
            [runs, good, shares, errors],
            Work
        );

        FormulaResult Work(ParseResult parsed, Terminal terminal)
        {
            var kinds = parsed.Require(shares);
            return Formula.Corcoran(
                parsed.Require(runs),
                parsed.Require(good),
                kinds,
                Exactly(parsed, errors, kinds.Length)
            );
        }
    }

    private static FormulaCommand Size()
    {
        var size = new CodeSizeFlags();
        return new(
            "size",
            "Defects from the number of statements.",
            "--statements 12000",
            [size.Statements, size.Code],
            Work
        );

        FormulaResult Work(ParseResult parsed, Terminal terminal) => Formula.Size(size.Read(parsed, terminal));
    }

    private static FormulaCommand Halstead()
    {
        var size = new CodeSizeFlags();
        var volume = Declare.Number("--volume V", "Halstead's volume");
        var constant = Declare.Number("--constant K", "Your own K in K·statements·log2(vocabulary)");
        var vocabulary = Declare.Number("--vocabulary N", "Distinct operators and operands");
        Option[] options = [volume, size.Code, constant, size.Statements, vocabulary];
        return new("halstead", "Defects from Halstead's volume.", "--volume 90000", options, Work);

        FormulaResult Work(ParseResult parsed, Terminal terminal) =>
            parsed.GetValue(constant) is { } own
                ? Formula.Halstead(own, size.Read(parsed, terminal), parsed.Require(vocabulary))
                : Formula.Halstead(size.Measured(parsed, terminal)?.Volume ?? parsed.Require(volume));
    }

    private static FormulaCommand Ibm()
    {
        var size = new CodeSizeFlags();
        var often = Declare.Count("--often-fixed N", "Modules with 10 or more fixes");
        var seldom = Declare.Count("--seldom-fixed N", "Modules with 1 to 9");
        var alpha = Declare.Number(
            "--alpha A",
            "For the MTTF, from 100 to 1000 (default: both ends)",
            RulesOfThumb.MinAlpha,
            RulesOfThumb.MaxAlpha
        );
        Option[] options = [often, seldom, size.Statements, size.Code, alpha];
        return new(
            "ibm",
            "Defects from how often modules were fixed.",
            "--often-fixed 3 --seldom-fixed 20",
            options,
            Work
        );

        FormulaResult Work(ParseResult parsed, Terminal terminal)
        {
            var wantsMttf = size.IsGiven(parsed) || parsed.GetValue(alpha) is not null;
            double? statements = wantsMttf ? size.Read(parsed, terminal) : null;
            return Formula.Ibm(parsed.Require(often), parsed.Require(seldom), statements, parsed.GetValue(alpha));
        }
    }

    private static FormulaCommand FailureRate()
    {
        var defects = Declare.Number("--defects Y", "The defects that the new program is expected to have");
        var runTime = Declare.Number("--run-time T", "The mean time of one of its runs");
        var pastDefects = Declare.Numbers("--past-defects N", "The defects that each past program had");
        var pastRates = Declare.Numbers("--past-rates N", "Its failure rate, in the same unit of time");
        var pastTimes = Declare.Numbers("--past-run-times N", "Its mean time of a run, or one number for all");
        const string example =
            "--defects 12 --run-time 2 --past-defects 10 20 --past-rates 0.01 0.03 --past-run-times 1 4";
        Option[] options = [defects, runTime, pastDefects, pastRates, pastTimes];
        return new(
            "failure-rate",
            "A failure rate from a count of defects, by your past programs.",
            example,
            options,
            Work
        );

        FormulaResult Work(ParseResult parsed, Terminal terminal)
        {
            var counts = parsed.Require(pastDefects);
            var rates = Exactly(parsed, pastRates, counts.Length);
            var times = OneOrEach(parsed, pastTimes, counts.Length);
            var past = counts.Select((count, i) => new PastProgram(count, rates[i], times[i]));
            return Formula.FailureRate(parsed.Require(defects), parsed.Require(runTime), [.. past]);
        }
    }

    private static FormulaCommand Dual()
    {
        var errors = Declare.Numbers("--errors N", "The precise program's error, then the rough one's");
        var failures = Declare.Numbers("--failures N", "Their chances of failing");
        const string example = "--errors 0.01 0.1 --failures 0.05 0.001";
        return new("dual", "A precise program checked by a rough one.", example, [errors, failures], Work);

        FormulaResult Work(ParseResult parsed, Terminal terminal)
        {
            var pair = Exactly(parsed, errors, 2)
                .Zip(Exactly(parsed, failures, 2), (error, failure) => new Accuracy(error, failure))
                .ToList();
            return Formula.Dual(pair[0], pair[1]);
        }
    }

    private static double[] Exactly(ParseResult parsed, Option<double[]> option, int count)
    {
        var numbers = parsed.Require(option);
        if (numbers.Length == count)
            return numbers;
        throw new InputException($"{option.Name} has {CountOf(numbers.Length, "value")}; give {count}");
    }

    private static double[] OneOrEach(ParseResult parsed, Option<double[]> option, int count) =>
        parsed.Require(option) is [var forAll] ? [.. Enumerable.Repeat(forAll, count)] : Exactly(parsed, option, count);

    private sealed class FormulaCommand : ToolCommand
    {
        private readonly Func<ParseResult, Terminal, FormulaResult> work;

        public FormulaCommand(
            string name,
            string summary,
            string example,
            Option[] options,
            Func<ParseResult, Terminal, FormulaResult> work
        )
            : base(name, summary, $"estimate {name} {example}")
        {
            this.work = work;
            Take(null, options);
        }

        protected override CommandOutcome Run(ParseResult parsed, Terminal terminal)
        {
            var result = work(parsed, terminal);
            if (result.Warning is not null)
                terminal.WriteNote(result.Warning);
            return new(FormulaReport.Create(Name, result));
        }
    }
}
