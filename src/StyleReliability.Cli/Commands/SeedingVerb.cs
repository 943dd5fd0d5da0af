using StyleReliability.Cli.Files;
using StyleReliability.Models.Counting;

namespace StyleReliability.Cli.Commands;

internal sealed class SeedingVerb()
    : Verb(
        "seeding",
        "Estimate the real faults from the share of seeded ones that testing found.",
        "seeding --seeded 20 --seeded-found 15 --real-found 30"
    )
{
    public override IReadOnlyList<Flag> Flags =>
        [
            new("--seeded S", "How many faults were seeded"),
            new("--seeded-found V", "How many of them were found"),
            new("--stryker FILE", "Take both from Stryker.NET's mutation-report.json"),
            new("--real-found N", "How many real faults were found"),
            new("--claim N0", "Also give the confidence that there were at most this many real faults"),
            Flag.Confidence,
        ];

    public override Outcome Run(Arguments arguments)
    {
        int Count(string name) => arguments.Counts(name)[0];
        var stryker = arguments.Text("--stryker");
        if (stryker is not null && (arguments.Has("--seeded") || arguments.Has("--seeded-found")))
        {
            throw new InputException("give either --stryker or the seeded counts");
        }

        var (seeded, found) = stryker is null
            ? (Count("--seeded"), Count("--seeded-found"))
            : Mutants(stryker, arguments.Terminal);
        var real = Count("--real-found");
        var claim = arguments.Count("--claim");
        var seeding = new Seeding(seeded, found, real);
        var total = seeding.Total(arguments.Confidence);
        var claimed = claim is null ? (double?)null : seeding.ClaimConfidence(claim.Value);
        var document = new Document("Seeding")
        {
            new Lead(CountReport.Answer(total, real, arguments.Confidence)),
            $"Testing found {found:N0} of {Counted(seeded, stryker is null ? "seeded fault" : "mutant")} ({Percent((double)found / seeded)}), and {Counted(real, "real fault")}.",
            claimed is { } chance
                ? $"The confidence that there were at most {Counted(claim!.Value, "real fault")} is {Percent(chance)}."
                : null,
            stryker is null
                ? "This holds if seeded faults are as hard to find as real ones."
                : "This is optimistic: mutants are easier to find than real faults.",
        };
        var json = new Map
        {
            ["seeded"] = seeded,
            ["seededFound"] = found,
            ["realFound"] = real,
            ["claimConfidence"] = claimed,
            ["optimistic"] = stryker is not null,
        };
        return new(new ShortReport(document, CountReport.ToJson(total, real, arguments.Confidence).With(json)));
    }

    private static (int Seeded, int Found) Mutants(string path, Terminal terminal)
    {
        var statuses = InputFile.ReadJson(
            path,
            "a Stryker mutation report",
            root =>
                root.GetProperty("files")
                    .EnumerateObject()
                    .SelectMany(file => file.Value.GetProperty("mutants").EnumerateArray())
                    .Select(mutant => mutant.GetProperty("status").ToString())
                    .Select(Tables.Names.Key)
                    .ToList(),
            terminal
        );
        var unknown = statuses
            .Except([
                "killed",
                "timeout",
                "survived",
                "nocoverage",
                "compileerror",
                "runtimeerror",
                "ignored",
                "pending",
            ])
            .ToList();
        if (unknown.Count > 0)
            terminal.Say($"Left out the mutants of unknown status {FirstFew(unknown.ConvertAll(Quote), 2)}.");
        var found = statuses.Count(status => status is "killed" or "timeout");
        var missed = statuses.Count(status => status is "survived" or "nocoverage");
        return found + missed > 0
            ? (found + missed, found)
            : throw new InputException("no mutant in this report was tested; run Stryker again", path);
    }
}
