using StyleReliability.Metrics.Catalog;
using StyleReliability.Scanning.Analyses;

namespace StyleReliability.Scanning.Tests.Analyses;

public class ClassicVerdictsTests
{
    [Theory]
    [InlineData(0, 0, "satisfactory good")]
    [InlineData(0.1, 0.5, "satisfactory satisfactory")]
    [InlineData(0.1, 1, "satisfactory unsatisfactory")]
    [InlineData(-0.1, -0.1, "unsatisfactory unsatisfactory")]
    public void Mu_and_alpha_are_judged_by_the_books_limits(double mu, double alpha, string words)
    {
        var verdicts = ClassicVerdicts.From(mu, alpha, classic: null);
        Assert.Equal(words, $"{verdicts.Mu} {verdicts.Alpha}{verdicts.Beta}");
    }

    // For n equal rows, Σx / 2‖x‖ is √n / 2.
    [Theory]
    [InlineData(4, "satisfactory")]
    [InlineData(5, "unsatisfactory")]
    public void A_spread_of_at_most_one_is_satisfactory(int rows, string word)
    {
        var table = Enumerable.Repeat(new ClassicRow(1, "", null, 1, 1), rows).ToList();
        Assert.Equal(new(null, word, null, word), ClassicVerdicts.From(null, null, new(table, table)));
    }
}
