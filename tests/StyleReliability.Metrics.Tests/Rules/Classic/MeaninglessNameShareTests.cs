namespace StyleReliability.Metrics.Tests.Rules.Classic;

public class MeaninglessNameShareTests() : RuleTests("SR4211")
{
    [Fact]
    public void The_share_of_names_that_say_nothing_is_scored() => InBody("int [|q|], total;").ScoresInTheBook(0.125);

    [Fact]
    public void Words_say_something() => InBody("int total;");
}
