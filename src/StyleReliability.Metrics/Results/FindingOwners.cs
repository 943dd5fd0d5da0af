namespace StyleReliability.Metrics.Results;

/// <summary>Places the findings that were made elsewhere in the procedures and types of a file.</summary>
internal sealed class FindingOwners(FileMeasure file)
{
    private readonly IntervalIndex procedures = new(file.Procedures.Select(one => (one.NameSpan.Start, one.End)));
    private readonly IntervalIndex types = new(file.Types.Select(one => (one.NameSpan.Start, int.MaxValue)));

    /// <summary>The finding, with the procedure and the type that its span lies in.</summary>
    public Finding Place(Finding finding)
    {
        var procedure = procedures.LastHolding(finding.Span.Start);
        var type = procedure >= 0 ? file.Procedures[procedure].Type : types.LastHolding(finding.Span.Start);
        return finding with { Procedure = procedure, Type = type };
    }

    public string NameOfOwner(Finding finding) => file.OwnerOf(Place(finding));
}
