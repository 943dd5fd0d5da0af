/// <summary>
/// Lists, when a program ends, the assemblies that it loaded. The runtime calls it where DOTNET_STARTUP_HOOKS names this
/// assembly, and wants it under this name and in no namespace.
/// </summary>
internal static class StartupHook
{
    public static void Initialize() =>
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
            Console.Error.WriteLine(
                string.Join(' ', AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetName().Name))
            );
}
