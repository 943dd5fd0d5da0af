using StyleReliability.Reliability.Formulas;

namespace StyleReliability.Reliability.Tests.Formulas;

public class LinearModelTests : FileTestBase
{
    // The past modules have 2 defects for a branch and 0.5 for a call.
    [Fact]
    public void The_rows_without_defects_are_predicted()
    {
        const string table = """
            module;branches;calls;defects
            a;1;2;3
            b;3;2;7
            c;2;8;8
            new;10;4;
            """;

        var result = LinearModel.Run(Files.Write("modules.csv", table), DefaultTable);

        Assert.Equal(22, Assert.Single(result.Predictions).Defects, 6);
    }
}
