namespace StyleReliability.Metrics.Cuts;

/// <summary>A measure of a procedure that cuts can lower.</summary>
internal enum CutMeasure
{
    Statements,
    Cognitive,
    Depth,
}

/// <summary>A procedure's three measures, or their limits.</summary>
internal readonly record struct Extent(int Statements, int Cognitive, int Depth)
{
    public int this[CutMeasure measure] =>
        measure switch
        {
            CutMeasure.Statements => Statements,
            CutMeasure.Cognitive => Cognitive,
            _ => Depth,
        };
}

/// <summary>
/// What cuts must reach: the procedure is within its limit of one measure, and each new method within all three.
/// </summary>
internal sealed class CutGoal(Procedure procedure, SourceFile file, CutMeasure measure, Extent limits)
{
    // One unit over each limit, in units of cognitive complexity.
    private const double WeightOfStatement = 0.5;
    private const double WeightOfDeepControl = 2;

    private readonly (int Position, int Depth)[] controls =
    [
        .. from control in file.Controls.Within(procedure.Body, control => control.Node.SpanStart)
        where control.Procedure == procedure
        select (control.Node.SpanStart, control.Depth),
    ];

    public Extent Limits => limits;

    public int Before => new Extent(procedure.Statements, procedure.Cognitive, procedure.Nesting)[measure];

    /// <summary>The procedure's measure once the cuts are made.</summary>
    public int After(Cut[] cuts)
    {
        var bulk = BulkOf(method: null, cuts);
        return new Extent(bulk.Statements, bulk.Cognitive, DepthsIn(method: null, cuts).DefaultIfEmpty().Max())[
            measure
        ];
    }

    /// <summary>How far some cuts are from the goal; 0 where they reach it.</summary>
    public double ExcessOf(Cut[] cuts)
    {
        var excess = ExcessOfProcedure(cuts);
        foreach (var cut in cuts)
        {
            var bulk = BulkOf(cut, cuts);
            excess += OverInStatements(bulk) + Math.Max(0, bulk.CognitiveBelow(cut.Level.Nesting) - limits.Cognitive);
            excess += OverInDepth(cut, cuts);
        }

        return excess;
    }

    // The innermost of the cuts that holds a span, but for one that is that span.
    private static Cut? HolderOf(TextSpan span, Cut[] cuts)
    {
        Cut? holder = null;
        foreach (var cut in cuts)
        {
            if (cut.Span != span && cut.Span.Contains(span) && holder?.Contains(cut) != false)
                holder = cut;
        }

        return holder;
    }

    private double ExcessOfProcedure(Cut[] cuts) =>
        measure switch
        {
            CutMeasure.Statements => OverInStatements(BulkOf(method: null, cuts)),
            CutMeasure.Cognitive => Math.Max(0, BulkOf(method: null, cuts).Cognitive - limits.Cognitive),
            _ => OverInDepth(method: null, cuts),
        };

    private double OverInStatements(Bulk bulk) => WeightOfStatement * Math.Max(0, bulk.Statements - limits.Statements);

    private double OverInDepth(Cut? method, Cut[] cuts) =>
        procedure.Nesting - (method?.Level.Depth ?? 0) <= limits.Depth
            ? 0
            : WeightOfDeepControl * DepthsIn(method, cuts).Count(depth => depth > limits.Depth);

    /// <param name="method">One of the cuts, or <see langword="null"/> for the procedure itself.</param>
    private Bulk BulkOf(Cut? method, Cut[] cuts)
    {
        var bulk = method?.Bulk ?? new(procedure.Statements, procedure.Cognitive, 0);
        foreach (var cut in cuts)
        {
            if (ReferenceEquals(HolderOf(cut.Span, cuts), method))
                bulk += cut.Call - cut.Bulk;
        }

        return bulk;
    }

    // Those of its own conditions and loops, and of the conditions around its calls.
    private IEnumerable<int> DepthsIn(Cut? method, Cut[] cuts)
    {
        var start = method?.Level.Depth ?? 0;
        foreach (var (position, depth) in controls)
        {
            if (ReferenceEquals(HolderOf(new(position, 1), cuts), method))
                yield return depth - start;
        }

        foreach (var cut in cuts)
        {
            if (cut.Call.Cognitive > 0 && ReferenceEquals(HolderOf(cut.Span, cuts), method))
                yield return cut.Level.Depth + 1 - start;
        }
    }
}
