using MathNet.Numerics.Statistics;
using StyleReliability.Metrics.Rating;
using StyleReliability.Metrics.Results;
using StyleReliability.Metrics.Rules.Modularity;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Benchmarks.Ratings;

/// <summary>Prints the constants of the ratings, and how well they agree with labels that they were not fitted to.</summary>
internal sealed class RatingQuality(PeopleLabels labels, PublicCode publicCode)
{
    private readonly List<Labelled<RatedMeasures>> methods = labels.LongMethods();
    private readonly List<Labelled<DeclaredType>> classes = labels.LargeClasses();
    private readonly List<Labelled<FileMeasure>> pieces = labels.Readability();

    public void Run()
    {
        PrintConstants();
        PrintRanks();
        JudgeLongMethods();
        JudgeLargeClasses();
        JudgeLargeClassRule();
        JudgeReadability();
    }

    // The chance that a smell has the higher figure of a random pair (Mann and Whitney).
    private static double Auc<T>(List<Labelled<T>> items, Func<Labelled<T>, double> figureOf)
    {
        var ranks = items.Select(figureOf).Ranks();
        var ofSmells = ranks.Where((_, i) => items[i].IsSmell).ToList();
        double smells = ofSmells.Count;
        return (ofSmells.Sum() - smells * (smells + 1) / 2) / (smells * (items.Count - smells));
    }

    private static void Print(string name, RatingModel model) =>
        Console.WriteLine(
            $"{name}: {string.Join(", ", model.Terms.Select(term => $"{term.Factor.Name} {term.Weight}"))}; "
                + Describe(model.Scale)
        );

    private static string Describe(RatingScale scale) =>
        $"median {scale.Median:0.00}, worst tenth {scale.WorstTenth:0.00}";

    private RatingModel Scaled(RatingModel model) => model with { Scale = publicCode.ScaleOf(model) };

    private RatingModel FitModularity(string? without = null) =>
        Scaled(WeightFitting.ToSmells(RatingModel.Modularity, methods.Where(method => method.Source != without)));

    private RatingModel FitReadability(string? without = null) =>
        Scaled(WeightFitting.ToReadability(RatingModel.Readability, pieces.Where(piece => piece.Source != without)));

    private void PrintConstants()
    {
        Print("Modularity", FitModularity());
        Print("Structure", Scaled(RatingModel.Structure));
        Print("Readability", FitReadability());
        Console.WriteLine($"Modularity of types: {Describe(publicCode.ScaleOfTypes())}");
        foreach (var factor in RatingFactor.All)
            Console.WriteLine($"Typical {factor.Name}: {publicCode.Median(factor.ValueOf):0.00}");
    }

    // These use the constants as they are shipped.
    private void PrintRanks()
    {
        static void PrintFloors(string name, Distribution ratings) =>
            Console.WriteLine(
                $"{name}: "
                    + string.Join(
                        ", ",
                        PublicRank.Percents.Select(above => $"{ratings.Quantile(1 - above / 100.0):0.00}")
                    )
            );

        var procedures = publicCode.ByCount(file =>
            file.Procedures.Select(one => RatingModel.RateAll(one.Rated).Overall)
        );
        PrintFloors("Procedures", procedures);
        PrintFloors("Types", publicCode.ByCount(file => file.Types.Select(TypeModularity.Rate)));
        var repositories = publicCode.Repositories.Select(files =>
            RatingSum.Sum(files.Select(file => new FileRatings(file).Sum)).Mean.Overall
        );
        Console.WriteLine($"Repositories: {string.Join(", ", repositories.Order().Select(one => $"{one:0.00}"))}");
        Console.WriteLine(
            $"{publicCode.Repositories.Sum(files => files.Sum(file => file.Procedures.Count)):N0} procedures"
        );
    }

    private void JudgeLongMethods()
    {
        var heldOut = methods
            .Select(method => method.Source)
            .Distinct()
            .ToDictionary(project => project, project => FitModularity(without: project));
        double Overall(Labelled<RatedMeasures> method) =>
            (RatingModel.RateAll(method.Code) with { Modularity = heldOut[method.Source].Rate(method.Code) }).Overall;
        Console.WriteLine(
            $"{methods.Count:N0} methods: AUC {Auc(methods, method => -Overall(method)):0.000}, "
                + $"volume alone {Auc(methods, method => method.Code.Halstead.Volume):0.000}"
        );
    }

    private void JudgeLargeClasses() =>
        Console.WriteLine(
            $"{classes.Count:N0} classes: AUC {Auc(classes, type => -TypeModularity.Rate(type.Code.Measure)):0.000}, "
                + $"volume alone {Auc(classes, type => type.Code.Measure.Halstead.Volume):0.000}"
        );

    private void JudgeLargeClassRule()
    {
        var found = classes.FindAll(type =>
            type.Code.File.Findings.Any(finding => finding.Rule == LargeClass.RuleId && finding.Type == type.Code.Index)
        );
        foreach (var same in classes.GroupBy(type => type.Label).OrderBy(same => same.Key))
        {
            var count = found.Count(type => type.Label == same.Key);
            Console.WriteLine(
                $"{LargeClass.RuleId} finds {count} of the {same.Count()} classes of severity {same.Key}"
            );
        }
    }

    private void JudgeReadability()
    {
        foreach (var study in pieces.GroupBy(piece => piece.Source))
        {
            var model = FitReadability(without: study.Key);
            double Rate(FileMeasure file) =>
                file.Procedures.Sum(one => model.Rate(one.Rated) * one.Halstead.Length)
                / file.Procedures.Sum(one => one.Halstead.Length);
            double Spearman(Func<FileMeasure, double> figureOf) =>
                Correlation.Spearman(study.Select(piece => figureOf(piece.Code)), study.Select(piece => piece.Label));
            Console.WriteLine(
                $"{study.Count()} pieces of {study.Key}: Spearman {Spearman(Rate):0.000}, "
                    + $"volume alone {Spearman(file => -file.Halstead.Volume):0.000}"
            );
        }
    }
}
