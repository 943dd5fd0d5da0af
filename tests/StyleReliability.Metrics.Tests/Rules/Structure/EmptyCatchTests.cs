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
}
