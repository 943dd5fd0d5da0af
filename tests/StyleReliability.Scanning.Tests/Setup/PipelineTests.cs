using System.Text;
using StyleReliability.Scanning.Setup;

namespace StyleReliability.Scanning.Tests.Setup;

public class PipelineTests : ScannerTestBase
{
    [Theory]
    [InlineData("github", "--format github --output ../../stylerel.sarif --output \"markdown=$GITHUB_STEP_SUMMARY\"")]
    [InlineData("gitlab", "--format text --output gitlab=../../code-quality.json --output ../../scores.html")]
    [InlineData("azure", "--format azure")]
    public void A_gate_in_a_folder_runs_there_by_its_own_paths_and_reports_at_the_root(string platform, string options)
    {
        var pipeline = Pipeline.Plan(platform, source: null, Files.Folder, Files["apps/shop"]);

        var lines = Encoding.UTF8.GetString(pipeline.File.Content).Split('\n', StringSplitOptions.TrimEntries);
        Assert.Contains($"cd './apps/shop'\n\"$work/stylerel\" scan {options}\n", string.Join('\n', lines));
    }
}
