using System.Globalization;
using System.Text.RegularExpressions;
using StyleReliability.Metrics.Results;
using StyleReliability.Scanning.Measuring;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Code;

/// <summary>
/// Words for a group of findings. The message of each reads "'Name' problem; advice", and may end with a note in
/// parentheses.
/// </summary>
internal static partial class FindingWording
{
    private const string EndOfName = "' ";
    private const string BeforeAdvice = "; ";
    private const string BeforeLimit = ", over the limit";

    /// <summary>The name once, each problem with its rule, and the advice of the gravest.</summary>
    public static string Message(FindingGroup group)
    {
        var lead = group.Findings[0].Finding;
        if (group.Findings.Count == 1)
            return lead.Message;

        var problems = group.Findings.Select(item => $"{Problem(item.Finding)} ({RuleAndNote(item.Finding)})");
        return $"{NameIn(lead)}{string.Join("; it ", problems)}; {Advice(lead)}";
    }

    /// <summary>Such as "has 80 statements (SR1001) and nests conditions and loops 7 deep (SR2006)".</summary>
    public static string Problems(FindingGroup group) =>
        Join(group.Findings.ConvertAll(item => $"{Problem(item.Finding).Split(BeforeLimit)[0]} ({item.Finding.Rule})"));

    /// <summary>Such as "Shop.cs:12 SR2007+SR1001".</summary>
    public static List<string> PlacesAndRules(IEnumerable<FileFinding> findings) =>
        FindingGroup.Gather(findings).ConvertAll(group => $"{group.First.Place} {string.Join('+', group.Rules)}");

    /// <summary>The first and last line of each stretch that the group's advice would extract.</summary>
    public static int[][] Cuts(FindingGroup group)
    {
        static int Number(Capture digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
        var advice = group
            .Findings.Select(item => CutAdvice().Match(item.Finding.Message))
            .FirstOrDefault(match => match.Success);
        if (advice is null)
            return [];
        var (firsts, lasts) = (advice.Groups["first"].Captures, advice.Groups["last"].Captures);
        return [.. firsts.Zip(lasts, (first, last) => new[] { Number(first), Number(last) })];
    }

    private static string NameIn(Finding finding) =>
        finding.Message[..(finding.Message.IndexOf(EndOfName, StringComparison.Ordinal) + EndOfName.Length)];

    private static string Problem(Finding finding) => finding.Message[NameIn(finding).Length..].Split(BeforeAdvice)[0];

    private static string Advice(Finding finding) => finding.Message[..NoteStart(finding)].Split(BeforeAdvice, 2)[^1];

    private static string RuleAndNote(Finding finding) =>
        finding.Message[NoteStart(finding)..] is [' ', '(', .. var note, ')']
            ? $"{finding.Rule}: {note}"
            : finding.Rule;

    private static int NoteStart(Finding finding) =>
        finding.Message.EndsWith(')')
            ? finding.Message.LastIndexOf(" (", StringComparison.Ordinal)
            : finding.Message.Length;

    [GeneratedRegex(
        @": lines (?:(?:, | and )?(?:within them )?(?<first>[0-9]{1,9}) to (?<last>[0-9]{1,9}))+ would (?:each )?stand alone"
    )]
    private static partial Regex CutAdvice();
}
