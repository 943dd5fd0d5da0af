using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Metrics.Tests.Rules;

public class FindingCollectorTests
{
    // FNV-1a over "catch{}", worked out apart from the tool.
    [Fact]
    public void The_fingerprint_hashes_the_evidence_without_white_space() =>
        Assert.Equal(0x8bb26bf8894514b8, Code.Body("try { F(); }\ncatch\t{   }").Findings.Single().Fingerprint);

    [Fact]
    public void A_finding_knows_its_place_and_its_owners()
    {
        var finding = Code.File("class A { }\nclass B {\nvoid L() { }\nvoid M() { try { F(); } catch { } } }")
            .Findings.Single();
        Assert.Equal(new LineColumn(4, 25), finding.Start);
        Assert.Equal(new LineColumn(4, 30), finding.End);
        Assert.Equal((1, 1, "B.M"), (finding.Type, finding.Procedure, finding.Symbol.Name));
    }

    [Fact]
    public void A_finding_outside_all_declarations_has_no_owner()
    {
        var finding = Code.File("// Run(1);\nusing System;").Findings.Single();
        Assert.Equal((-1, -1), (finding.Type, finding.Procedure));
    }

    [Fact]
    public void Findings_come_in_source_order() =>
        Assert.Equal(
            ["SR3003", "SR2008"],
            Code.Body("F(count * 37);\ntry { F(); }\ncatch { }").Findings.Select(one => one.Rule)
        );

    [Fact]
    public void A_pragma_suppresses_a_finding_and_keeps_it_counted() =>
        Assert.True(
            Code.Body("#pragma warning disable SR2008\ntry { F(); }\ncatch { }").AllFindings.Single().IsSuppressed
        );

    [Fact]
    public void Generated_members_have_no_findings() =>
        Assert.Empty(Code.Members("[GeneratedCode]\nvoid M()\n{\n    // Run(1);\n}").AllFindings);
}
