using StyleReliability.Metrics.Catalog;

namespace StyleReliability.Metrics.Variants;

/// <summary>
/// Joins the measures of a file's variants. Each statement counts once, and all else is as in the worst variant.
/// </summary>
internal sealed class VariantMerge
{
    private readonly Merged<ProcedureMeasure> procedures = new();
    private readonly Merged<TypeMeasure> types = new();
    private readonly Dictionary<(string Rule, int Place), Finding> findings = [];
    private readonly HashSet<int> statements = [];
    private readonly List<FileMeasure> measures = [];
    private Dictionary<int, int>? inactiveLines;

    public void Add(SourceFile file)
    {
        var measure = FileMeasurer.Measure(file);
        measures.Add(measure);
        types.Known = types.Items.Count;
        procedures.Known = procedures.Items.Count;
        var typePlaces = measure
            .Types.Select(
                (type, i) =>
                    types.Add(type with { Statements = 0 }, type.NameSpan.Start, file.Types[i].Node.Span.End, Worse)
            )
            .ToList();
        int TypeOf(int index) => index < 0 ? -1 : typePlaces[index];
        var places = measure
            .Procedures.Select(
                (one, i) =>
                    procedures.Add(
                        one with
                        {
                            Statements = 0,
                            Type = TypeOf(one.Type),
                        },
                        file.Procedures[i].Node is GlobalStatementSyntax ? -1 : one.NameSpan.Start,
                        one.End,
                        Worse
                    )
            )
            .ToList();
        CountStatements(file, places);
        foreach (var finding in measure.AllFindings)
            Add(
                finding with
                {
                    Procedure = finding.Procedure < 0 ? -1 : places[finding.Procedure],
                    Type = TypeOf(finding.Type),
                }
            );

        var before = inactiveLines;
        inactiveLines = file
            .InactiveSpans.Where(span => before?.ContainsKey(span.Start) != false)
            .ToDictionary(span => span.Start, file.Layout.LinesIn);
    }

    public FileMeasure Result()
    {
        var typeOrder = types.Order(type => type.NameSpan.Start);
        var order = procedures.Order(procedure => procedure.NameSpan.Start);
        static int At(int[] places, int index) => index < 0 ? -1 : places[index];
        var all = findings
            .Values.Select(finding =>
                finding with
                {
                    Procedure = At(order, finding.Procedure),
                    Type = At(typeOrder, finding.Type),
                }
            )
            .OrderBy(finding => finding.Span.Start)
            .ThenBy(finding => finding.Rule, StringComparer.Ordinal)
            .ToList();
        var populations = measures
            .SelectMany(measure => measure.Populations)
            .GroupBy(pair => pair.Key, pair => pair.Value);
        return measures[0] with
        {
            Halstead = measures.Select(measure => measure.Halstead).Aggregate(Larger),
            Procedures =
            [
                .. procedures
                    .Items.OrderBy(one => one.NameSpan.Start)
                    .Select(one => one with { Type = At(typeOrder, one.Type) }),
            ],
            Types = [.. types.Items.OrderBy(type => type.NameSpan.Start)],
            AllFindings = all,
            Suppressions = [.. measures.SelectMany(measure => measure.Suppressions).Distinct()],
            Populations = populations.ToDictionary(
                rule => rule.Key,
                rule => Math.Max(rule.Max(), all.Count(finding => finding.Rule == rule.Key))
            ),
            InactiveLines = inactiveLines!.Values.Sum(),
            HoldsTests = measures.Exists(measure => measure.HoldsTests),
            Contracts = [.. measures.SelectMany(measure => measure.Contracts)],
        };
    }

    private static Halstead Larger(Halstead one, Halstead other) => other.Volume > one.Volume ? other : one;

    private static TypeMeasure Worse(TypeMeasure known, TypeMeasure other) =>
        known with
        {
            Halstead = Larger(known.Halstead, other.Halstead),
        };

    private static ProcedureMeasure Worse(ProcedureMeasure known, ProcedureMeasure other) =>
        known with
        {
            Cyclomatic = Math.Max(known.Cyclomatic, other.Cyclomatic),
            Cognitive = Math.Max(known.Cognitive, other.Cognitive),
            Halstead = Larger(known.Halstead, other.Halstead),
            Rated = other.Rated.Halstead.Volume > known.Rated.Halstead.Volume ? other.Rated : known.Rated,
            Counts = other.Cyclomatic > known.Cyclomatic ? other.Counts : known.Counts,
            End = Math.Max(known.End, other.End),
            LastLine = Math.Max(known.LastLine, other.LastLine),
        };

    private void CountStatements(SourceFile file, List<int> places)
    {
        foreach (var start in file.StatementStarts.Select(start => file.TokenFinder.At(start).SpanStart))
        {
            if (file.ProcedureAt(start) is not { } owner || !statements.Add(start))
                continue;

            var place = places[owner.Index];
            var procedure = procedures.Items[place];
            procedures.Items[place] = procedure with { Statements = procedure.Statements + 1 };
            if (procedure.Type >= 0)
                types.Items[procedure.Type] = types.Items[procedure.Type] with
                {
                    Statements = types.Items[procedure.Type].Statements + 1,
                };
        }
    }

    // The first variant's fingerprint stays, so that a baseline does not depend on which one is worst.
    private void Add(Finding finding)
    {
        var isOnePerProcedure = finding.Procedure >= 0 && RuleCatalog.Find(finding.Rule)!.IsOnePerProcedure;
        var key = (finding.Rule, isOnePerProcedure ? ~finding.Procedure : finding.Span.Start);
        if (!findings.TryGetValue(key, out var known))
            findings[key] = finding;
        else if (finding.Points > known.Points)
            findings[key] = finding with { Fingerprint = known.Fingerprint };
    }

    /// <summary>
    /// Declarations that are the same if their names or their ends are, since either may be under <c>#if</c>.
    /// </summary>
    private sealed class Merged<T>
    {
        private readonly Dictionary<int, int> byName = [];
        private readonly Dictionary<int, int> byEnd = [];

        public List<T> Items { get; } = [];

        public int Add(T item, int name, int end, Func<T, T, T> worse)
        {
            if (byName.TryGetValue(name, out var place) || (byEnd.TryGetValue(end, out place) && place < Known))
                Items[place] = worse(Items[place], item);
            else
            {
                place = Items.Count;
                Items.Add(item);
            }

            return byName[name] = byEnd[end] = place;
        }

        /// <summary>How many came from earlier variants. Only those can be the same as a later one.</summary>
        public int Known { get; set; }

        /// <summary>The place of each item in the sorted list.</summary>
        public int[] Order(Func<T, int> key)
        {
            var places = new int[Items.Count];
            var next = 0;
            foreach (var index in Enumerable.Range(0, Items.Count).OrderBy(i => key(Items[i])))
                places[index] = next++;
            return places;
        }
    }
}
