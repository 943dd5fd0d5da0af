using StyleReliability.Scanning.Analyses.Coverage;
using StyleReliability.Scanning.Analyses.CrossFile;

namespace StyleReliability.Scanning.Gates;

/// <summary>What a scan has beyond its files' own measures, each only on request.</summary>
internal sealed record FurtherResults(CrossFileChecks? Wide = null, TestCoverage? Coverage = null);
