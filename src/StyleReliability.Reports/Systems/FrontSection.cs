using StyleReliability.Models.Systems;
using StyleReliability.Reliability;
using static StyleReliability.Input.Text.Wording;

namespace StyleReliability.Reports.Systems;

/// <summary>The plans of redundancy that no other beats in both cost and what it achieves.</summary>
internal static class FrontSection
{
    private const int FewPlans = 5;
    private const int CostDigits = 10;

    public static string Describe(Allocation plan) => Join([.. plan.Choices.Select(Describe)]);

    public static IEnumerable<DocumentPart> Parts(Allocation best, Verbosity verbosity)
    {
        var measure = best.Choices[0].Crews is null ? "Reliability" : "Availability";
        if (best.Front.Count == 0)
        {
            yield return new Paragraph("There are too many cheaper plans to compare.");
            yield break;
        }

        var shown = best.Front.TakeLast(verbosity == Verbosity.Short ? FewPlans : int.MaxValue).ToList();
        var some = shown.Count < best.Front.Count ? $", the last {shown.Count} of {best.Front.Count:N0}" : "";
        yield return new Heading($"The plans that no other beats in both cost and {measure.ToLowerInvariant()}{some}");
        if (verbosity == Verbosity.Page)
        {
            var steps = best.Front.SelectMany(
                (plan, i) =>
                    new (double, double?)[]
                    {
                        (plan.Cost, best.Front[Math.Max(0, i - 1)].Achieved),
                        (plan.Cost, plan.Achieved),
                    }
            );
            yield return new Chart($"{measure} against cost", "Cost", measure, fromZero: false)
                .Add(new Curve("the best for its cost", [.. steps]))
                .Draw();
        }

        yield return new TablePart(
            [">Cost", $">{measure}", "Plan"],
            shown.ConvertAll(plan => new[] { Significant(plan.Cost, CostDigits), Nines(plan.Achieved), Describe(plan) })
        );
    }

    private static string Describe(ComponentChoice choice) =>
        $"{choice.Copies} × {choice.Name}" + (choice.Crews is { } crews ? $" with {CountOf(crews, "crew")}" : "");
}
