namespace StyleReliability.Metrics.Rules;

/// <summary>People disagree about a procedure that is just over a limit, and agree from one and a half times it.</summary>
internal static class NearLimit
{
    private const double ClearFactor = 1.5;

    // A view's conditions stand between its markup, where they are easy to follow and costly to move.
    private const double ClearFactorInMarkup = 3;

    public static bool Holds(Procedure procedure, int figure, long limit) =>
        figure < limit * (procedure.IsMarkup ? ClearFactorInMarkup : ClearFactor);
}
