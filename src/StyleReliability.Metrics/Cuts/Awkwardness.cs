namespace StyleReliability.Metrics.Cuts;

/// <summary>Weighs a run as a person would, who prefers few values in and out, and a run that is one thing.</summary>
internal static class Awkwardness
{
    private const int EasyValuesIn = 3;
    private const double PerEasyValueIn = 0.5;
    private const double PerFurtherValueIn = 1.5;
    private const double OfOneValueOut = 0.5;
    private const double OfTwoValuesOut = 7;
    private const double OfConditionalExit = 7;
    private const double OfConditionalValue = 12;
    private const double OfReturning = 1;
    private const double PerSplitParagraph = 2.5;
    private const double PerFurtherParagraph = 0.7;
    private const double OfLoopBody = -2;
    private const double OfWholeBlock = -1.5;
    private const double OfComment = -2;
    private const double OfFewStatements = 3;
    private const double PerFurtherComment = 2;
    private const double PerSplitSeries = 5;
    private const double OfLeftoverEnd = 5;
    private const int FewStatements = 4;

    public static double OfValues(int valuesIn, int valuesOut) =>
        PerEasyValueIn * Math.Min(valuesIn, EasyValuesIn)
        + PerFurtherValueIn * Math.Max(0, valuesIn - EasyValuesIn)
        + valuesOut switch
        {
            0 => 0,
            1 => OfOneValueOut,
            _ => OfTwoValuesOut,
        };

    public static double OfExit(ExitKind exit) =>
        exit switch
        {
            ExitKind.Conditional => OfConditionalExit,
            ExitKind.ConditionalValue => OfConditionalValue,
            ExitKind.Returns => OfReturning,
            _ => 0,
        };

    /// <param name="facts">Those of all the run's siblings.</param>
    public static double OfShape(StatementRun run, GrowingRun grown, StatementFacts[] facts)
    {
        var paragraphs = grown.FurtherParagraphs;
        var size = grown.Bulk.Statements < FewStatements ? OfFewStatements : 0;
        var next = run.EndsHolder ? null : facts[run.LastIndex + 1];
        if (run.FirstIndex == 0 && next is null or { IsPlainJump: true })
            return size
                + (run.Holder.Parent!.IsLoop() ? OfLoopBody : OfWholeBlock)
                + PerFurtherParagraph * paragraphs / 2;

        var (first, last) = (facts[run.FirstIndex], facts[run.LastIndex]);
        var splitParagraphs =
            (first.StartsParagraph ? 0 : 1) + (next is { StartsParagraph: false, IsPlainJump: false } ? 1 : 0);
        var comment = first.HasComment && paragraphs == 0 ? OfComment : 0;
        var leftover = last.AlwaysLeaves && !first.HasComment ? OfLeftoverEnd : 0;
        var mixing = PerFurtherParagraph * paragraphs + PerFurtherComment * grown.FurtherComments;
        return size
            + comment
            + leftover
            + mixing
            + PerSplitParagraph * splitParagraphs
            + PerSplitSeries * SplitSeries(run, facts);
    }

    // At how many of its ends it parts like statements, of which it has several.
    private static int SplitSeries(StatementRun run, StatementFacts[] facts)
    {
        bool AreAlike(int one, int other) => other >= 0 && other < facts.Length && facts[one].Resembles(facts[other]);
        var (first, last) = (run.FirstIndex, run.LastIndex);
        var atStart = AreAlike(first, first - 1) && (first < last || last == facts.Length - 1);
        var atEnd = AreAlike(last, last + 1) && first < last && AreAlike(last, last - 1);
        return (atStart ? 1 : 0) + (atEnd ? 1 : 0);
    }
}
