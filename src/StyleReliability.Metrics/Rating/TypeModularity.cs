namespace StyleReliability.Metrics.Rating;

/// <summary>
/// The modularity rating of a type, which follows from its Halstead volume. On the large classes of Clean CaDET, no
/// second measure agreed better with people.
/// </summary>
internal static class TypeModularity
{
    public static readonly RatingScale Scale = new(Median: 8.94, WorstTenth: 11.11);

    public static double Rate(TypeMeasure type) => Scale.Rate(LogVolume(type));

    public static double LogVolume(TypeMeasure type) => Math.Log(1 + (type.Whole?.Halstead ?? type.Halstead).Volume);
}
