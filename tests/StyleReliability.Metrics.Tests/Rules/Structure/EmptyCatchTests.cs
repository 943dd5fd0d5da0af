namespace StyleReliability.Metrics.Tests.Rules.Structure;

public class EmptyCatchTests() : RuleTests("SR2008")
{
    [Fact]
    public void An_empty_catch_drops_the_exception() => InBody("try { F(); } [|catch|] (IOException) { }").Costs(1);

    [Fact]
    public void A_semicolon_handles_nothing() => InBody("try { F(); } [|catch|] { ; }");

    [Fact]
    public void A_catch_that_does_something_is_left_alone() => InBody("try { F(); } catch { ; Log(); }");

    [Fact]
    public void A_comment_gives_the_reason() => InBody("try { F(); } catch { /* It is only a cache. */ }");

    [Fact]
    public void A_filter_says_which_case_is_expected() => InBody("try { F(); } catch (IOException) when (on) { }");

    [Fact]
    public void Cancellation_and_a_missing_file_explain_themselves() =>
        InBody(
            """
            try { F(); }
            catch (TaskCanceledException) { }
            catch (OperationCanceledException) { }
            catch (FileNotFoundException) { }
            catch (System.IO.DirectoryNotFoundException) { }
            """
        );

    [Fact]
    public void Code_that_is_switched_off_may_handle_it() =>
        InBody(
            """
            try { F(); }
            catch
            {
            #if DEBUG
                Log();
            #endif
            }
            """
        );

    [Fact]
    public void A_catch_that_is_still_being_typed_is_left_alone() =>
        InFile("class A { void M() { try { F(); } catch {");

    [Theory]
    [InlineData("// log.Error(error);")]
    [InlineData("/* throw; */")]
    public void Code_in_a_comment_is_no_reason(string comment) =>
        InBody($"try {{ F(); }}\n[|catch|]\n{{\n    {comment}\n}}");

    [Fact]
    public void A_reason_beside_dead_code_is_one() =>
        InBody("try { F(); }\ncatch\n{\n    // The file is optional.\n    // log.Error(error);\n}");

    [Fact]
    public void A_try_is_reported_once() => InBody("try { F(); } [|catch|] (A) { } catch (B) { }");

    [Fact]
    public void A_test_may_expect_an_exception_and_tidy_up() =>
        InType("[Fact] void M() { try { F(); G(); } catch (Boom) { } try { Drop(); } catch { } }");

    [Fact]
    public void A_test_may_not_swallow_its_assertions() =>
        InType("[Fact] void M() { try { Assert.True(F()); } [|catch|] { } }");

    [Theory]
    [InlineData("ObjectDisposedException")]
    [InlineData("ChannelClosedException")]
    [InlineData("ThreadInterruptedException")]
    [InlineData("PlatformNotSupportedException")]
    public void An_exception_that_only_says_it_is_over_is_expected(string type) =>
        InBody($"try {{ F(); }} catch ({type}) {{ }}");

    [Fact]
    public void A_process_may_have_ended_before_it_is_killed() =>
        InBody("try { child.Kill(); } catch (InvalidOperationException) { }");

    [Fact]
    public void Tidying_does_not_excuse_catching_everything() =>
        InBody("try { child.Kill(); } [|catch|] (Exception) { }");

    [Fact]
    public void A_close_that_fails_may_lose_data() => InBody("try { writer.Close(); } [|catch|] (IOException) { }");

    [Fact]
    public void A_script_may_fail_while_its_circuit_closes() =>
        InBody("try { F(); } catch (JSDisconnectedException) { } catch (JSException) { }");

    [Fact]
    public void An_expected_exception_excuses_no_other() =>
        InBody("try { F(); } catch (ObjectDisposedException) { } [|catch|] (IOException) { }");

    [Fact]
    public void A_name_can_say_that_failure_is_dropped() => InType("void TryFlush() { try { F(); } catch { } }");

    [Fact]
    public void So_can_a_comment_on_the_try() => InBody("// Best effort.\ntry { F(); } catch { }");

    [Fact]
    public void A_baseline_knows_a_try_by_its_first_silent_catch()
    {
        const string first = "try { F(); } catch (ObjectDisposedException) { }";
        static ulong Fingerprint(string body) =>
            Code.Body(body).Findings.Single(one => one.Rule == "SR2008").Fingerprint;

        Assert.Equal(Fingerprint(first + " catch (A) { }"), Fingerprint(first + " catch (B) { }"));
    }

    [Fact]
    public void Tidying_up_before_a_failure_is_thrown_again_may_fail() =>
        InBody("try { Open(); } catch { try { Undo(); } catch { } throw; }");

    [Fact]
    public void Without_the_throw_both_failures_are_lost() =>
        InBody("try { Open(); } catch { try { Undo(); } [|catch|] { } }");
}
