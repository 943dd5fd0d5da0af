using StyleReliability.Reliability.Formulas;

namespace StyleReliability.Reliability.Tests.Formulas;

public class LinearModelTests : FileTestBase
{
    private const string Scan = """
        lines,conditionComplexity,branches,calls,arithmetic,assignments,comments,systemCalls,inputOutput,defects
        9,1,0,0,0,0,0,0,0,1
        9,0,1,0,0,0,0,0,0,2
        9,0,0,1,0,0,0,0,0,3
        9,0,0,0,1,0,0,0,0,4
        9,0,0,0,0,1,0,0,0,5
        9,0,0,0,0,0,1,0,0,6
        """;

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

        var result = LinearModel.Run(new(Files.Write("modules.csv", table), DefaultTable));

        Assert.Equal(22, Assert.Single(result.Predictions).Defects, 6);
    }

    [Fact]
    public void The_numbers_of_rows_predict_nothing() =>
        Assert.Equal(["branches"], Predictors(RequestFor("id,branches,defects\n1,4,8\n2,1,2\n3,7,14")));

    [Fact]
    public void Predictors_can_be_chosen() =>
        Assert.Equal(
            ["calls"],
            Predictors(RequestFor("branches,calls,defects\n1,4,8\n5,1,2\n3,7,14") with { Predictors = ["calls"] })
        );

    [Fact]
    public void Defects_under_another_heading_are_read_once_it_is_named()
    {
        var request = RequestFor("branches,tickets\n4,8\n1,2\n7,14\n10,");

        AssertRefused("--defects-column NAME", () => LinearModel.Run(request));
        Assert.Equal(20, LinearModel.Run(request with { DefectsColumn = "tickets" }).Total, 6);
    }

    [Fact]
    public void A_row_of_totals_is_left_out_with_that_reason() =>
        Assert.Equal(
            "Counted 3 of 4 rows; left out 1 row of totals.",
            LinearModel.Run(RequestFor("module,branches,defects\na,4,8\nb,1,2\nc,7,14\nTotal,12,24")).Table.Line
        );

    private static IEnumerable<string> Predictors(LinearRequest request) =>
        LinearModel.Run(request).Weights.Select(weight => weight.Predictor);

    private LinearRequest RequestFor(string table) => new(Files.Write("modules.csv", table), DefaultTable);

    // Each past module has one kind of thing, so its defects are that thing's weight. A call to the system is a call too.
    [Fact]
    public void A_scan_has_eight_predictors() =>
        Assert.Equal(
            [1, 2, 3, 4, 5, 6, 4, 5],
            LinearModel
                .Run(RequestFor(Scan + "\n9,0,0,1,0,0,0,1,0,7\n9,0,0,1,0,0,0,0,1,8"))
                .Weights.Select(weight => Math.Round(weight.Weight, 9))
        );

    [Fact]
    public void A_scan_with_too_few_modules_for_eight_is_fitted_on_six()
    {
        var result = LinearModel.Run(RequestFor(Scan.Replace("0,0,1,0,0,0,0,0,3", "0,0,1,0,0,0,1,0,3")));

        Assert.Equal(6, result.Weights.Count);
        Assert.StartsWith("Left out systemCalls and inputOutput", Assert.Single(result.Table.Notes));
    }
}
