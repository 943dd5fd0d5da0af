using StyleReliability.Metrics.Catalog;
using StyleReliability.Metrics.Configuration;

namespace StyleReliability.Scanning.Measuring;

/// <summary>
/// Findings that one change would fix: all that ask to split the same procedure or type. Any other finding is alone in
/// its group.
/// </summary>
/// <param name="Findings">The gravest and costliest first.</param>
internal sealed record FindingGroup(List<FileFinding> Findings)
{
    /// <summary>The one that stands first in the file, which is at the declaration's name where any is.</summary>
    public FileFinding First => Findings.MinBy(item => item.Finding.Span.Start)!;

    public Severity Severity => Findings[0].Finding.Severity;

    public decimal Points => Findings.Sum(item => item.Finding.Points);

    public List<string> Rules => Findings.ConvertAll(item => item.Finding.Rule);

    /// <summary>The groups, in the order of their first findings.</summary>
    public static List<FindingGroup> Gather(IEnumerable<FileFinding> findings)
    {
        var splitting = RuleCatalog.All.Where(rule => rule.AsksToSplit).Select(rule => rule.Id).ToHashSet();
        object KeyOf(FileFinding item, int index) => splitting.Contains(item.Finding.Rule) ? item.Declaration : index;
        return
        [
            .. findings
                .Index()
                .GroupBy(one => KeyOf(one.Item, one.Index), one => one.Item)
                .Select(same => new FindingGroup([
                    .. same.OrderByDescending(item => item.Finding.Severity)
                        .ThenByDescending(item => item.Finding.Points),
                ])),
        ];
    }
}
