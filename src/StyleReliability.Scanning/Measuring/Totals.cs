using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;

namespace StyleReliability.Scanning.Measuring;

/// <summary>What a set of files adds up to.</summary>
internal sealed class Totals
{
    public Totals(IEnumerable<ScannedFile> files)
    {
        foreach (var file in files)
        {
            Files++;
            Lines += file.Measure.Lines;
            Procedures += file.Measure.Procedures.Count;
            Tally += file.Measure.Tally();
            Ratings += file.Ratings;
            Volume += file.Measure.Halstead.Volume;
            Effort += file.Measure.Halstead.Effort;
            Bugs += file.Measure.Halstead.Bugs;
        }
    }

    public int Files { get; }

    public int Lines { get; }

    public int Procedures { get; }

    public Tally Tally { get; }

    public RatingSum Ratings { get; }

    public double Volume { get; }

    public double Effort { get; }

    public double Bugs { get; }
}

/// <summary>A project's files. Its path is <see langword="null"/> for those that are in none.</summary>
internal sealed record ScannedProject(string Name, string? Path, List<ScannedFile> Files)
{
    public Totals Totals { get; } = new(Files);
}
