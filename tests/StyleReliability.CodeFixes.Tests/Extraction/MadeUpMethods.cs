using System.Text;

namespace StyleReliability.CodeFixes.Tests.Extraction;

/// <summary>Writes random methods that are full of what makes extraction unsafe. Each logs what it does.</summary>
internal sealed class MadeUpMethods(int seed)
{
    private const string Support = """
        using System;
        using System.Collections.Generic;
        using System.Threading.Tasks;

        public struct Counter
        {
            public int Total;
            public int Next => ++Total;
            public int Bump() => ++Total;
        }

        public sealed class Scope(List<string> log, int number) : IDisposable
        {
            public void Dispose() => log.Add($"close {number}");
        }

        public partial class Subject
        {
            public readonly List<string> Log = [];
            private int level;
            private Func<int> later;

            private void Note(object value) => Log.Add($"{value}");
            private void Mark([System.Runtime.CompilerServices.CallerMemberName] string caller = "") => Log.Add(caller);
            private int Risky(int value) => value % 7 == 3 ? throw new InvalidOperationException($"{value}") : value + level++;
            private static void Swap(ref int left, ref int right) => (left, right) = (right, left);
            private static bool Halve(int value, out int half) => (half = value / 2) * 2 == value;
        }

        """;

    private readonly Random random = new(seed);
    private readonly StringBuilder text = new();
    private int names;
    private Kind kind;

    private enum Kind
    {
        Value,
        Void,
        Async,
        Iterator,
    }

    /// <summary>Each is <c>M0</c>, <c>M1</c> and so on, and takes an <c>int</c>. Some take a <c>ref int</c> after it.</summary>
    public string Write(int count)
    {
        text.AppendLine(Support).AppendLine("public partial class Subject\n{");
        for (var number = 0; number < count; number++)
            WriteMethod(number);
        return text.AppendLine("}").ToString();
    }

    private void WriteMethod(int number)
    {
        kind = (Kind)(number % 4);
        var (type, parameters) = kind switch
        {
            Kind.Value => ("int", "int input, ref int shared"),
            Kind.Void => ("void", "int input, ref int shared"),
            Kind.Async => ("async Task<int>", "int input"),
            _ => ("IEnumerable<int>", "int input"),
        };
        var place = new Place(Indent: 2, ["input", "total", "spare"], InLoop: false, InTry: false, InLambda: false);
        Line(1, $"public {type} M{number}({parameters})");
        Line(1, "{");
        Line(2, "int total = 1, spare = input * 3;");
        Line(2, "var counter = new Counter();");
        Statements(kind is Kind.Value or Kind.Void ? place.With("shared") : place, count: 7);
        Line(2, "Note(total + counter.Total);");
        Line(
            2,
            kind switch
            {
                Kind.Void => "Note(input);",
                Kind.Iterator => "yield return total;",
                _ => "return total;",
            }
        );
        Line(1, "}");
    }

    private void Statements(Place place, int count)
    {
        for (var left = count; left > 0; left--)
            place =
                place.Indent < 6 && random.Next(5) < 2 + (place.Indent == 2 ? 1 : 0) ? Compound(place) : Simple(place);
    }

    private Place Simple(Place place)
    {
        var (one, other, fresh) = (Pick(place), Pick(place), $"value{names++}");

        var (line, declares) = random.Next(26) switch
        {
            0 or 1 or 2 => ($"{one} += {other} % 5 + 1;", false),
            3 or 4 => ($"{one} = Risky({other});", false),
            5 or 6 => ($"var {fresh} = {one} - {other} % 4;", true),
            7 => ($"Note(Halve({one}, out var {fresh}));", true),
            8 => ($"Swap(ref {one}, ref {other});", false),
            9 => (random.Next(2) == 0 ? "Note(counter.Bump());" : "Note(counter is { Next: > 2 });", false),
            10 => ($"({one}, level) = (level, {other});", false),
            11 when CanCapture(one) && random.Next(2) == 0 => ($"later = () => {one}++;", false),
            12 => ("Note(later?.Invoke());", false),
            13 when !place.InLambda && kind == Kind.Async && !place.InLock => (
                $"{one} += await Task.FromResult({other} % 3);",
                false
            ),
            13 when !place.InLambda && kind == Kind.Iterator && !place.InTry => ($"yield return {one};", false),
            14 when random.Next(4) == 0 => ("Mark();", false),
            15 when place.Indent > 2 => ($"using var {fresh} = new Scope(Log, {one});", false),
            16 when kind is Kind.Value or Kind.Void && !place.InLambda && random.Next(2) == 0 => (
                $"ref var shared{fresh} = ref {one};",
                true
            ),
            17 or 18 or 19 or 20 => ($"if ({Condition(place)}) {ExitFrom(place)}", false),
            _ => ($"Note({one});", false),
        };
        Line(place.Indent, line);
        return declares
            ? place.With(line.StartsWith("ref", StringComparison.Ordinal) ? $"shared{fresh}" : fresh)
            : place;
    }

    private Place Compound(Place place)
    {
        var index = $"index{names++}";
        switch (random.Next(11))
        {
            case 0 or 1:
                Block($"for (var {index} = 0; {index} < 3; {index}++)", place with { InLoop = true });
                break;
            case 2:
                Block(
                    $"foreach (var {index} in new[] {{ 2, {Pick(place)} }})",
                    place with
                    {
                        InLoop = true,
                    },
                    $"Note({index});"
                );
                break;
            case 3:
                Block("try", place with { InTry = true });
                Block("catch (InvalidOperationException)", place with { InTry = true }, $"Note({Pick(place)});");
                break;
            case 4:
                Block("try", place with { InTry = true });
                Line(place.Indent, $"finally {{ Note({Pick(place)}++); }}");
                break;
            case 5:
                Block($"using (new Scope(Log, {Pick(place)}))", place);
                break;
            case 6 when kind != Kind.Iterator:
                Block("lock (Log)", place with { InLock = true });
                break;
            case 7:
                Block($"Action {index} = () =>", place.InsideLambda(), end: "};");
                Line(place.Indent, $"{index}();");
                break;
            default:
                Block($"if ({Condition(place)})", place);
                if (random.Next(2) == 0)
                    Block("else", place);
                break;
        }

        return place;
    }

    private void Block(string head, Place place, string first = null, string end = "}")
    {
        Line(place.Indent, head);
        Line(place.Indent, "{");
        if (first is not null)
            Line(place.Indent + 1, first);
        Statements(place with { Indent = place.Indent + 1 }, random.Next(1, 4));
        Line(place.Indent, end);
    }

    private string ExitFrom(Place place) =>
        random.Next(4) switch
        {
            0 when place.InLoop => "break;",
            1 or 2 when place.InLoop => "continue;",
            _ when place.InLambda || kind == Kind.Void => "return;",
            _ when kind == Kind.Iterator => "yield break;",
            0 => "return 0;",
            _ => $"return {Pick(place)}++;",
        };

    private string Condition(Place place) => $"{Pick(place)} % {random.Next(2, 6)} == {random.Next(2)}";

    private string Pick(Place place) => place.Variables[random.Next(place.Variables.Length)];

    private void Line(int indent, string line) => text.Append(' ', 4 * indent).Append(line).Append('\n');

    private sealed record Place(int Indent, string[] Variables, bool InLoop, bool InTry, bool InLambda)
    {
        public bool InLock { get; init; }

        public Place With(string variable) => this with { Variables = [.. Variables, variable] };

        // A lambda cannot capture a reference.
        public Place InsideLambda() =>
            new(Indent, Array.FindAll(Variables, CanCapture), InLoop: false, InTry, InLambda: true);
    }

    private static bool CanCapture(string variable) => !variable.StartsWith("shared", StringComparison.Ordinal);
}
