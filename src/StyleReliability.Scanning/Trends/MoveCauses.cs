using StyleReliability.Input.History;
using StyleReliability.Scanning.Measuring;

namespace StyleReliability.Scanning.Trends;

/// <summary>Finds the files that pulled a figure the way that it went, and the commit that did so in each.</summary>
/// <param name="git">It runs in the scanned folder.</param>
internal sealed class MoveCauses(Git git, CommitScanner history)
{
    private const int NamedFiles = 3;

    // A rename takes small edits with it, as of the namespace, so its commit must have made this much of the effect.
    private const double MinShareOfRename = 0.5;

    // A reformatting changes the most lines, and next to nothing of the figure.
    private const double MinShareOfEdit = 0.1;
    private const int MaxEditsMeasured = 10;

    private readonly Dictionary<TrendPoint, TrendStep> steps = [];

    public TrendMove AddTo(TrendMove move)
    {
        if (!steps.TryGetValue(move.To, out var step))
            steps[move.To] = step = new(git, move.From, move.To);

        var largest = step
            .Files.Select(file =>
                (File: file, Effect: Round(move.Pull(move.To, file.To) - move.Pull(move.From, file.From)))
            )
            .Where(cause => Math.Sign(cause.Effect) == Math.Sign(move.Change))
            .OrderByDescending(cause => Math.Abs(cause.Effect))
            .Take(NamedFiles);
        MoveCause Describe((FilePair File, double Effect) cause)
        {
            var commit = Blame(move, cause.File, cause.Effect, step.EditsOf(cause.File))?.Commit;
            return new(cause.File.To ?? cause.File.From!, cause.Effect, commit?.Hash, commit?.Subject);
        }

        return move with
        {
            Causes = [.. largest.Select(Describe)],
        };
    }

    // Takes off the error of floating point, which must not name a file that did not change.
    private static double Round(double effect) => Math.Round(effect, 9);

    private CommittedEdit? Blame(TrendMove move, FilePair file, double effect, List<CommittedEdit> edits)
    {
        var largestFirst = edits.Where(one => !one.Edit.KeepsContent).OrderByDescending(one => one.Edit.Lines).ToList();
        var inPlace = largestFirst.FindAll(one => !one.Edit.Renames);
        bool Contributes(CommittedEdit one) =>
            one.Edit.Before is null || one.Edit.After is null || EffectOf(one.Edit, move) / effect >= MinShareOfEdit;
        var blamed = largestFirst.Find(one => one.Edit.Renames && EffectOf(one.Edit, move) / effect >= MinShareOfRename)
            ?? inPlace.Take(MaxEditsMeasured).FirstOrDefault(Contributes)
            ?? inPlace.FirstOrDefault();

        // A file that only moved changes the figure if it entered or left what is measured.
        return blamed
            ?? (file.From is null || file.To is null ? edits.FirstOrDefault() : largestFirst.FirstOrDefault());
    }

    private double EffectOf(FileEdit edit, TrendMove move)
    {
        double PullOf(FileVersion version) =>
            move.Pull(new(move.To.Milestone, history.MeasureAlone(version.Path, version.Blob)), version.Path);
        return PullOf(edit.After!) - PullOf(edit.Before!);
    }
}
