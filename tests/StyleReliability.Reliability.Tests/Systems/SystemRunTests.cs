using StyleReliability.Reliability.Systems;

namespace StyleReliability.Reliability.Tests.Systems;

public class SystemRunTests : FileTestBase
{
    public static TheoryData<string> Cases =>
        [.. Directory.GetFiles(Repository.Fixture("system-cases"), "*.yaml").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gives_its_known_answers(string file)
    {
        var answers = Repository.Rows(Repository.Fixture("system-cases/expected.csv")).FindAll(row => row[0] == file);

        var result = Solve(RequestFor(file));

        Assert.NotEmpty(answers);
        Assert.All(answers, row =>
        {
            var actual = Figure(result, quantity: row[1], time: row[2]);
            Assert.Equal(1, actual.Value / Repository.Number(row[3]), 1e-8);
        });
    }

    [Fact]
    public void The_optimum_is_the_known_one()
    {
        var plan = Solve(RequestFor("optimize.yaml") with { Optimize = true, MinReliability = 0.99 }).Allocation;

        Assert.Equal(
            [("a", 5), ("b", 5), ("c", 4), ("d", 3)],
            plan.Choices.Select(choice => (choice.Name, choice.Copies))
        );
        Assert.Equal(44.6, plan.Cost, 12);
    }

    [Fact]
    public void Copies_of_copies_are_limited()
    {
        const string model = """
            times: [1]
            components:
              server: { rate: 0.1 }
            system:
              copies: { of: { copies: { of: server, count: 9000 } }, count: 9000 }
            """;
        var path = Files.Write("model.yaml", model);

        AssertRefused("over 10,000 parts", () => Solve(new([path], Confidence)));
    }

    private static SystemRequest RequestFor(string file) =>
        new([Repository.Fixture("system-cases/" + file)], Confidence);

    private static SystemResult Solve(SystemRequest request) =>
        Assert.Single(SystemRun.Run(request, SilentTerminal).All);

    private static double? Figure(SystemResult result, string quantity, string time)
    {
        SystemPoint Point() => result.Points.Single(point => point.Time == Repository.Number(time));
        return quantity switch
        {
            "reliability" => Point().Reliability.Works,
            "availability" => Point().Availability?.Works,
            "steadyAvailability" => result.Steady?.Chance.Works,
            "mttf" => result.Mttf,
            _ => throw new ArgumentOutOfRangeException(nameof(quantity), quantity, "No such figure."),
        };
    }
}
