namespace StyleReliability.Scanning.Tests.Hotspots;

public class MassRenameTests : ToolTests
{
    [Fact]
    public void A_file_keeps_its_history_through_more_renames_than_git_is_left_to_find()
    {
        static string Code(int number) => $"class A{number}\n{{\n    int Number() => {number};\n}}\n";
        var numbers = Enumerable.Range(0, 2001).ToList();
        Files.Write("Old/A7.cs", Code(7));
        Files.Commit("Start");
        numbers.ForEach(number => Files.Write($"Old/A{number}.cs", Code(number)));
        Files.Commit("Add many");
        Directory.Delete(Files["Old"], recursive: true);
        numbers.ForEach(number => Files.Write($"New/B{number}.cs", "namespace New;\n" + Code(number)));
        Files.Commit("Rename all");

        var riskiest = Json("hotspots", Files.Folder)["files"][0];

        Assert.Equal(("New/B7.cs", 1), ((string)riskiest["path"], (int)riskiest["changes"]));
    }
}
