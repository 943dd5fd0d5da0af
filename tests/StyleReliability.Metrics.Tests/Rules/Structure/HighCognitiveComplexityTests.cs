namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class HighCognitiveComplexityTests() : RuleTests("SR2007")
{
    [Fact]
    public void Complexity_at_the_limit_is_left_alone() =>
        InType("void M() { if (a) if (b) F(); }", "stylerel.max_cognitive_complexity = 3");

    [Fact]
    public void Each_point_over_the_limit_costs() =>
        InType("void [|M|]() { if (a) if (b) if (c) F(); }", "stylerel.max_cognitive_complexity = 3")
            .Costs(0.75)
            .Says("complexity of 6, over the limit of 3");

    // 40 levels have a complexity of 820, with 41 statements and a cyclomatic complexity of 41.
    [Fact]
    public void The_cost_grows_no_faster_than_the_code() =>
        InType($"void [|M|]() {{ {Times(40, "if (a)")} F(); }}").Costs(0.25 * 2 * 82);

    [Theory]
    [InlineData("if (log.IsEnabled(LogLevel.Trace)) log.LogTrace(text);")]
    [InlineData("if (_logger.IsDebugEnabled) { _logger.Debug(text); }")]
    [InlineData("if (_logger?.IsEnabled(level) == true && on) _logger?.Log(level, text);")]
    [InlineData("if (options.Verbose) Console.WriteLine(text);")]
    public void A_guard_around_logging_is_no_decision(string guard) =>
        InType($"void M() {{ if (a) {{ {guard} }} }}", "stylerel.max_cognitive_complexity = 1");

    [Theory]
    [InlineData("if (order.IsLate) log.LogWarning(text);")]
    [InlineData("if (feature.IsEnabled) catalog.Add(item);")]
    [InlineData("if (log.IsDebugEnabled) log.Debug(text); else Skip();")]
    public void Any_other_condition_near_logging_is_one(string condition) =>
        InType($"void [|M|]() {{ if (a) {{ {condition} }} }}", "stylerel.max_cognitive_complexity = 1");

    [Fact]
    public void A_method_that_is_complex_without_its_log_guards_pays_for_them_too() =>
        InType("void [|M|]() { if (a) if (b) if (log.IsOn) log.Write(); }", "stylerel.max_cognitive_complexity = 2")
            .Says("complexity of 6")
            .Costs(1);

    [Theory]
    [InlineData("void M() { Task.Run(() => { BODY }); }")]
    [InlineData("Task M() => retry.ExecuteAsync(async token => { BODY });")]
    [InlineData("void M() { Begin(); Dispatcher.Invoke(delegate { BODY }); }")]
    public void A_lambda_around_the_body_is_no_nesting(string method) =>
        InType(method.Replace("BODY", "if (a) F(); if (b) G(); if (c) H();"), "stylerel.max_cognitive_complexity = 3");

    [Fact]
    public void A_lambda_among_other_work_nests() =>
        InType("void [|M|]() { A(); B(); C(); Each(x => { if (x) F(); }); }", "stylerel.max_cognitive_complexity = 1");

    [Theory]
    [InlineData("if (a || b) return 1;")]
    [InlineData("if (a || b) { Report(); throw error; }")]
    [InlineData("if (a || b) return 1; else")]
    public void A_ladder_of_early_exits_is_a_suggestion_however_long(string rung)
    {
        var finding = Code.Body(Times(20, rung) + "return 0;").Findings.Single(one => one.Rule == "SR2007");

        Assert.Equal(Severity.Suggestion, finding.Severity);
        Assert.Contains("or list them in a table", finding.Message);
    }

    [Theory]
    [InlineData("if (kind == 1) A(); else")]
    [InlineData("if (shape is Circle circle) A(); else")]
    public void A_chain_that_tests_one_value_counts_as_a_switch(string branch) =>
        InType($"void M() {{ {Times(20, branch)} B(); }}");

    [Fact]
    public void A_chain_that_tests_several_values_does_not() =>
        InType($"void [|M|]() {{ {Times(10, "if (kind == 1) A(); else if (size == 2) A(); else")} B(); }}");

    [Fact]
    public void The_logic_inside_such_a_chain_counts() =>
        InType($"void [|M|]() {{ {Times(8, "if (kind == 1) { if (on) A(); } else")} B(); }}");

    [Fact]
    public void So_is_a_mapping_that_only_chooses_values() =>
        Assert.Equal(
            Severity.Suggestion,
            Code.Body(Times(25, "Port = on ? own.Port : group.Port;"))
                .Findings.Single(one => one.Rule == "SR2007")
                .Severity
        );

    [Fact]
    public void Early_exits_do_not_excuse_the_logic_after_them()
    {
        var body = Times(10, "if (a) return;") + Times(5, "if (b)") + "F();";

        Assert.Equal(Severity.Warning, Code.Body(body).Findings.Single(one => one.Rule == "SR2007").Severity);
    }

    [Theory]
    [InlineData("void W(int n) => W(n.ToString()); void W(string s) { }", 0)]
    [InlineData("void W(int n) => W(n + 1); void W(long a, int b = 0) { }", 0)]
    [InlineData("void IWriter.W(int n) => W(n);", 0)]
    [InlineData("void W(int n) => W(n - 1); void W(int a, int b) { }", 1)]
    public void A_call_that_may_be_to_an_overload_is_no_recursion(string members, int cognitive) =>
        Assert.Equal(cognitive, Code.Members(members).Procedures[0].Cognitive);
}
