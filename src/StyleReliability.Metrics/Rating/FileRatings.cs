namespace StyleReliability.Metrics.Rating;

/// <summary>The ratings of a file's procedures and types, and what they add up to.</summary>
internal sealed class FileRatings
{
    private readonly FileMeasure file;
    private readonly Ratings[] procedures;
    private readonly double[] typeModularity;
    private readonly RatingSum[] typeSums;
    private ILookup<int, RatedProcedure>? proceduresByType;

    public FileRatings(FileMeasure file)
    {
        this.file = file;
        procedures = new Ratings[file.Procedures.Count];
        typeModularity = [.. file.Types.Select(TypeModularity.Rate)];
        typeSums = new RatingSum[file.Types.Count];
        for (var i = 0; i < procedures.Length; i++)
        {
            var procedure = file.Procedures[i];
            procedures[i] = RatingModel.RateAll(procedure.Rated);
            var share = ShareOf(i);
            Sum += share;
            if (procedure.Type >= 0)
                typeSums[procedure.Type] += share;
        }
    }

    public RatingSum Sum { get; }

    public Ratings OfProcedure(int index) => procedures[index];

    /// <summary>Its own modularity, with the structure and readability of its procedures.</summary>
    public Ratings OfType(int index) => typeSums[index].Mean with { Modularity = typeModularity[index] };

    /// <summary>Its whole procedures and its types. A piece's loss is counted with the procedure that it is of.</summary>
    public IEnumerable<RatedPlace> Places() =>
        [.. WholeProcedures(), .. Enumerable.Range(0, file.Types.Count).Select(PlaceOfType)];

    public RatedProcedure PlaceOfProcedure(int index) => new(file.Procedures[index], index, procedures[index]);

    public RatedType PlaceOfType(int index) =>
        new(file.Types[index], index, typeModularity[index], typeSums[index].Tokens);

    /// <summary>What takes most from one of a type's ratings: its own size, or one of its procedures.</summary>
    public RatedPlace CostliestInType(int index, Category? category)
    {
        proceduresByType ??= WholeProcedures().ToLookup(procedure => procedure.Measure.Type);
        var itself = PlaceOfType(index);
        return category == Category.Modularity
            ? itself
            : RatedPlace.Costliest([itself, .. proceduresByType[index]], category)!;
    }

    /// <summary>What a procedure adds to <see cref="Sum"/>.</summary>
    public RatingSum ShareOf(int index)
    {
        var procedure = file.Procedures[index];
        var own = procedures[index];
        var counted = procedure.Type < 0 ? own : own.InType(typeModularity[procedure.Type]);
        return RatingSum.Weigh(counted, procedure.Halstead.Length);
    }

    // Among the procedures that a change touched, a piece may have to stand for its whole.
    private IEnumerable<RatedProcedure> WholeProcedures()
    {
        var all = Enumerable.Range(0, procedures.Length).Select(PlaceOfProcedure);
        return file.Procedures.Any(procedure => procedure.IsPiece)
            ? all.GroupBy(one => one.Measure.Rated, (_, same) => same.OrderBy(one => one.Measure.IsPiece).First())
            : all;
    }
}
