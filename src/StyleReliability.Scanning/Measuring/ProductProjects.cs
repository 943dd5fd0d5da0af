using StyleReliability.Scanning.Sources;

namespace StyleReliability.Scanning.Measuring;

/// <summary>
/// Tells test projects from products that reference a test framework only to offer base classes to their tests.
/// </summary>
internal static class ProductProjects
{
    // Such a base class may have a test or two of its own.
    private const double MinShareOfTestFiles = 0.1;

    /// <summary>The same files, with those of such products no longer in a test project.</summary>
    public static List<ScannedFile> Reclassify(List<ScannedFile> files)
    {
        var products = files
            .GroupBy(file => file.Source.Project.Path)
            .Where(project => IsProduct([.. project]))
            .SelectMany(project => project.Select(file => file.Source.Project))
            .Distinct()
            .ToDictionary(project => project, project => project.AsProduct());
        return files.ConvertAll(file =>
            products.TryGetValue(file.Source.Project, out var product)
                ? file with
                {
                    Source = file.Source with { Project = product },
                }
                : file
        );
    }

    private static bool IsProduct(List<ScannedFile> files) =>
        files[0].Source.Project is { IsTestByPackage: true } project
        && !IsNamedForTests(project.Name)
        && files.Count(file => file.Measure.HoldsTests) < MinShareOfTestFiles * files.Count;

    // With a test framework, "Shop.TestUtilities" and "Shop.Testing" are names of test code too.
    private static bool IsNamedForTests(string name) =>
        Project.NamesTests(name) || name.Contains("Test", StringComparison.Ordinal);
}
