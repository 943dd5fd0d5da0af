using StyleReliability.Gating;
using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Rules.Design;
using StyleReliability.Scanning;
using StyleReliability.Scanning.Baselines;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>The procedures and types that are most worth fixing, each once.</summary>
internal sealed class PlacesSection(ScanResult result)
{
    private const int MaxMessageLength = 140;

    private readonly ILookup<Declaration, FileFinding> findings = result.Findings.New.ToLookup(item =>
        item.Declaration
    );

    /// <summary>Those that rate low, and after them the others that have findings.</summary>
    public IEnumerable<ListedPlace> MostWorthFixing()
    {
        var low = LowRated().ToList();
        var named = low.Select(place => place.Declaration).ToHashSet();
        var others = result.Findings.NewByDeclaration().Where(place => !named.Contains(place.Findings[0].Declaration));
        return low.Select(Describe).Concat(others.Select(Describe));
    }

    public IEnumerable<ListedPlace> Costliest() => result.Findings.NewByDeclaration().Select(Describe);

    /// <summary>The findings and the low ratings that a failed gate names.</summary>
    public IEnumerable<ListedPlace> Failing(Judgement judgement)
    {
        var fixes = judgement.Missed.SelectMany(outcome => outcome.Fixes).Distinct();
        var rated = judgement.Missed.SelectMany(outcome => outcome.Places);
        var places = FindingGroup.Gather(fixes).Select(Describe).Concat(rated.Select(Describe));
        return places.Select(place => place with { FailsGate = true });
    }

    /// <summary>Those that rate low. A change is not to blame for the size of the types that it touches.</summary>
    public IEnumerable<FilePlace> LowRated() =>
        FilePlace.LowRated(result.Scan.Files).Where(place => result.Change is null || place.Rated is RatedProcedure);

    /// <summary>Those that rate low, and that a list of the findings would not ask to split.</summary>
    public IEnumerable<ListedPlace> LowWithoutFinding() =>
        LowRated().Where(place => !findings[place.Declaration].Any(AsksToSplit)).Select(Describe);

    /// <summary>The message of each group, with the low rating of the place that it asks to split.</summary>
    public IEnumerable<string> WithRatings(IEnumerable<FindingGroup> groups)
    {
        var low = LowRated().ToDictionary(place => place.Declaration, place => place.Rated);
        return groups.Select(group =>
            AsksToSplit(group.First) && low.TryGetValue(group.First.Declaration, out var place)
                ? $"{FindingWording.Message(group)}. {RatingWording.BesideFinding(place)}"
                : FindingWording.Message(group)
        );
    }

    private static bool AsksToSplit(FileFinding item) => RuleCatalog.Find(item.Finding.Rule) is { AsksToSplit: true };

    private static SourceLink LinkTo(FileFinding item) =>
        new(
            item.File.Path,
            item.Finding.Start.Line,
            item.Finding.Rule == CopiedCode.Instance.Id ? item.Finding.End.Line : null
        );

    private static ListedPlace Describe(FindingGroup group) =>
        new(LinkTo(group.First), $"{string.Join(", ", group.Rules)}: {Sentence(FindingWording.Message(group))}");

    private static ListedPlace Describe(DeclarationFindings place)
    {
        var worst = FindingGroup.Gather(place.Findings)[0];
        var rules = string.Join(", ", place.Findings.Select(item => item.Finding.Rule).Distinct());
        var first = worst.First;
        var problem =
            worst.Findings.Count == 1
                ? Truncate(first.Finding.Message.Split("; ")[0], MaxMessageLength)
                : $"'{first.File.Measure.OwnerOf(first.Finding)}' {FindingWording.Problems(worst)}";
        return new(LinkTo(first), $"costs {CountOf((double)place.Points, "point")} ({rules}). {problem}.");
    }

    private ListedPlace Describe(FilePlace place)
    {
        var splitting = FindingGroup.Gather(findings[place.Declaration].Where(AsksToSplit));
        var problems = splitting is [var group] ? $" It {FindingWording.Problems(group)}." : "";
        var otherRules = findings[place.Declaration]
            .Where(item => !AsksToSplit(item))
            .Select(item => item.Finding.Rule)
            .Distinct()
            .ToList();
        var others = otherRules.Count > 0 ? $" See also {Join(otherRules)}." : "";
        var advice = RatingWording.Advice(place.Rated.AdviceOn(null));
        return new(
            new(place.File.Path, place.Rated.Line),
            $"{RatingWording.Standing(place.Rated)}{problems} {advice}{others}"
        );
    }
}
