using System.Text.RegularExpressions;
using static StyleReliability.Metrics.Tests.Baselines.MadeUpCode;

namespace StyleReliability.Metrics.Tests.Baselines;

/// <summary>Random methods with findings, moved, renamed and reformatted at random.</summary>
public class RefactoringTests
{
    private const int Trials = 60;

    [Fact]
    public void Moving_and_renaming_and_reformatting_never_make_a_finding_new()
    {
        var random = new Random(1);
        for (var trial = 0; trial < Trials; trial++)
        {
            var methods = Methods(random, first: 0, count: 6);
            var entries = Entries(Deal(methods, "Old", random));

            var failing = Failing(
                entries,
                Deal(
                    methods.ConvertAll(method => Disguise(method, random)),
                    random.Next(2) == 0 ? "Old" : "New",
                    random
                )
            );

            Assert.InRange(entries.Count, 6, 100);
            Assert.Empty(failing);
        }
    }

    [Fact]
    public void A_new_bad_method_is_always_new_though_others_were_deleted()
    {
        var random = new Random(2);
        for (var trial = 0; trial < Trials; trial++)
        {
            var methods = Methods(random, first: 0, count: 6);
            var added = Methods(random, first: 6, count: 1);

            var after = Deal([.. methods.Where(_ => random.Next(2) == 0), .. added], "Old", random);
            var failing = Failing(Deal(methods, "Old", random), after, new(Percent: 10));

            Assert.NotEmpty(failing);
            Assert.All(failing, finding => Assert.Contains(".Work6 ", finding));
        }
    }

    private static List<string> Methods(Random random, int first, int count) =>
        [
            .. Enumerable
                .Range(first, count)
                .Select(i =>
                    random.Next(3) switch
                    {
                        0 => Complex($"Work{i}", 100 * i, random.Next(16, 60)),
                        1 => $"void Work{i}(int a)\n{{\ntry\n{{\nFlush{i}(a);\n}}\ncatch (Exception e)\n{{\n}}\n}}\n",
                        _ =>
                            $"void Work{i}(int a)\n{{\nif (a > b && Has{i}(a) || c && d || Is{i}(b))\n    Go{i}(a);\n}}\n",
                    }
                ),
        ];

    private static string Disguise(string method, Random random)
    {
        (string Pattern, string Replacement)[] changes =
        [
            (@"\bWork", "Renamed"),
            (@"\ba\b", "amount"),
            (@"\be\b", "error"),
            (@"\n", "\r\n\r\n"),
            (@"\(", "( "),
            (@";\r?\n", "; // A remark.\n"),
        ];
        return changes
            .Where(_ => random.Next(2) == 0)
            .Aggregate(method, (text, one) => Regex.Replace(text, one.Pattern, one.Replacement));
    }

    private static (string, string)[] Deal(List<string> methods, string prefix, Random random) =>
        [
            .. methods
                .OrderBy(_ => random.Next())
                .GroupBy(_ => random.Next(3))
                .Select(same => Class($"{prefix}{same.Key}", string.Concat(same))),
        ];
}
