namespace StyleReliability.Metrics.Rating;

/// <summary>What holds a rating down most, and the change that would raise it most.</summary>
internal sealed record RatingAdvice(string Cause, string Change);

/// <summary>Something that a developer can change to raise a rating: a procedure, or the size of a type.</summary>
/// <param name="Index">In the file's list of procedures, or of types.</param>
internal abstract record RatedPlace(string Name, int Line, int Index)
{
    /// <summary>The rating that the place is known by: a procedure's overall one, or a type's modularity.</summary>
    public abstract double Rating { get; }

    /// <summary>Such as "lower than 90% of methods in public C#"; <see langword="null"/> for a usual rating.</summary>
    public abstract string? Rank { get; }

    /// <summary>By how much a <see cref="RatingSum"/> would rise if the place rated 10.</summary>
    public abstract double LossIn(Category? category);

    public abstract RatingAdvice AdviceOn(Category? category);

    /// <summary>The one that takes most from a rating; <see langword="null"/> where there is none.</summary>
    public static RatedPlace? Costliest(IEnumerable<RatedPlace> places, Category? category) =>
        places.OrderByDescending(place => place.LossIn(category)).FirstOrDefault();
}

internal sealed record RatedProcedure(ProcedureMeasure Measure, int Index, Ratings Ratings)
    : RatedPlace(Measure.Name, Measure.Line, Index)
{
    public override double Rating => Ratings.Overall;

    public override string? Rank => PublicRank.Procedures.Describe(Rating);

    public override double LossIn(Category? category)
    {
        var inPerfectType = Measure.Type < 0 ? Ratings : Ratings.InType(Ratings.Highest);
        return Measure.Rated.Halstead.Length * (Ratings.Highest - inPerfectType.In(category));
    }

    /// <summary>The cause is the measure that would raise the rating most by being typical.</summary>
    public override RatingAdvice AdviceOn(Category? category)
    {
        var code = Measure.Rated;
        var factor = RatingFactor.All.OrderByDescending(cured => RatingModel.RateAll(code, cured).In(category)).First();
        return new(factor.Cause(code), factor.Change(code));
    }
}

/// <param name="Tokens">Those of its procedures.</param>
internal sealed record RatedType(TypeMeasure Measure, int Index, double Modularity, long Tokens)
    : RatedPlace(Measure.Name, Measure.Line, Index)
{
    public override double Rating => Modularity;

    public override string? Rank => PublicRank.Types.Describe(Rating);

    public override double LossIn(Category? category) =>
        Tokens * (Ratings.Highest - Ratings.Best.InType(Modularity).In(category));

    public override RatingAdvice AdviceOn(Category? category)
    {
        var size = Measure.Whole is { } whole
            ? $"{CodeSize.Describe(whole.Statements, whole.Halstead)} in {whole.Parts} parts"
            : CodeSize.Describe(Measure.Statements, Measure.Halstead);
        return new($"its size ({size})", "move one of its jobs, with the fields that it uses, into a type of its own");
    }
}
