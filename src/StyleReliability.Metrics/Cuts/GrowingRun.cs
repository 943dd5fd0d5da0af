namespace StyleReliability.Metrics.Cuts;

/// <summary>The facts of a run, added up one statement at a time.</summary>
internal sealed class GrowingRun
{
    private readonly List<string> exitKeys = [];
    private Accesses accesses;
    private bool isEmpty = true;

    public Bulk Bulk { get; private set; }

    public bool Awaits { get; private set; }

    public bool OpensScope { get; private set; }

    /// <summary>The paragraphs that start after its first statement.</summary>
    public int FurtherParagraphs { get; private set; }

    public int FurtherComments { get; private set; }

    public int ValuesIn => (accesses.Used - accesses.Declared).Count;

    public void Add(StatementFacts statement)
    {
        Bulk += statement.Bulk;
        accesses |= statement.Accesses;
        Awaits |= statement.Awaits;
        OpensScope |= statement.OpensScope;
        FurtherParagraphs += statement.StartsParagraph && !isEmpty ? 1 : 0;
        FurtherComments += statement.HasComment && !isEmpty ? 1 : 0;
        isEmpty = false;
        foreach (var key in statement.ExitKeys)
        {
            if (!exitKeys.Contains(key))
                exitKeys.Add(key);
        }
    }

    public int ValuesOut(VariableSet usedAfter, VariableSet carried) =>
        (((accesses.Declared | accesses.Written) & usedAfter) | (accesses.Written & carried)).Count;

    public bool DeclaresAnyOf(VariableSet variables) => (accesses.Declared & variables) != default;

    /// <inheritdoc cref="Exits.KindOf"/>
    public ExitKind? ExitAt(StatementFacts last)
    {
        if (exitKeys.Count == 0)
            return last.AlwaysLeaves ? null : ExitKind.None;

        var leaving = last.AlwaysLeaves ? exitKeys : exitKeys.FindAll(key => key != last.KeyOfGoingOn);
        return Exits.KindOf(leaving, last.AlwaysLeaves);
    }
}
