using StyleReliability.CodeFixes.Extraction.Analysis;
using StyleReliability.CodeFixes.Extraction.Naming;
using StyleReliability.Metrics.Cuts;
using StyleReliability.Metrics.Rules.Modularity;

namespace StyleReliability.CodeFixes.Extraction;

/// <summary>
/// Finds plans whose cuts keep the behaviour. Syntax proposes a plan, and only its cuts are put to the compiler's
/// analysis. One that is unsafe is dropped, and one that is worse than it looked is weighed again.
/// </summary>
internal sealed class CutPlanner
{
    public const int MaxCuts = 10;

    private const int BeamWidth = 5;
    private const int MaxCandidates = 1500;
    private const double PerReference = 4;
    private const double PerValueThatComesBack = 2;

    // These bound the time that it takes to give up.
    private const long MaxWork = 1_500_000;
    private const int MaxAnalyses = 120;

    // After so many, a safe plan is taken though a less awkward one may exist.
    private const int AnalysesToChoose = 30;

    private readonly BoundMember member;
    private readonly FreeNames names;
    private readonly CutSearch search;
    private readonly List<Cut> candidates;
    private readonly HashSet<TextSpan> analyzed = [];
    private readonly int maxParameters;

    public CutPlanner(Procedure procedure, SourceFile file, CutMeasure measure, BoundMember member)
    {
        // A larger run could have no plan, since the cuts inside it would use up the others.
        const int maxMethodsOfCut = 4;
        var goal = new CutGoal(procedure, file, measure, ProcedureLimits.From(file.Settings));
        var all = CutFinder.Find(
            procedure,
            file,
            maxMethodsOfCut * Math.Min(goal.Limits.Statements, CutFinder.MaxStatements)
        );
        this.member = member;
        names = new(member);
        search = new(goal, BeamWidth, MaxCuts);
        candidates = [.. all.OrderBy(cut => cut.Awkwardness).Take(MaxCandidates)];
        maxParameters = file.Settings[TooManyParameters.MaxParameters];
    }

    /// <summary><see langword="null"/> where there is none.</summary>
    public Cut[]? Next(CancellationToken cancellation)
    {
        while (search.Work < MaxWork && analyzed.Count < MaxAnalyses)
        {
            cancellation.ThrowIfCancellationRequested();
            if (search.Find(candidates) is not { ReachesGoal: true, Cuts: { Length: > 0 } cuts })
                return null;

            var unknown = Array.FindAll(cuts, cut => analyzed.Add(cut.Span));
            var safe = unknown.Count(Reweigh);
            var hasChosenLongEnough = analyzed.Count >= AnalysesToChoose || search.Work >= MaxWork / 2;
            if (unknown.Length == 0 || (safe == unknown.Length && hasChosenLongEnough))
                return cuts;
        }

        return null;
    }

    public void Drop(Cut cut) => candidates.RemoveAll(other => other.Span == cut.Span);

    // Tells whether the cut is safe.
    private bool Reweigh(Cut cut)
    {
        var index = candidates.FindIndex(other => other.Span == cut.Span);
        var run = ExtractableRun.Analyze(cut.Run, member, staysPut: _ => false);
        if (run is null || run.Parameters.Count + (run.Exit == ExitKind.ConditionalValue ? 1 : 0) > maxParameters)
        {
            candidates.RemoveAt(index);
            return false;
        }

        candidates[index] = cut with
        {
            Awkwardness =
                cut.Awkwardness
                + PerReference * run.ByReference
                + PerValueThatComesBack * run.Results.Count(result => result.IsParameter)
                + names.Find(run).Vagueness,
        };
        return true;
    }
}
