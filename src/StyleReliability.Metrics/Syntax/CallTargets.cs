namespace StyleReliability.Metrics.Syntax;

internal enum CallTarget
{
    Application,

    /// <summary>The .NET libraries and the operating system, but for input and output.</summary>
    System,

    /// <summary>The console, files, streams, the network and databases.</summary>
    InputOutput,
}

/// <summary>Tells where a call goes by its names alone, since a scan binds no types.</summary>
internal static class CallTargets
{
    private static readonly HashSet<string> InputOutputTypes = Set("Console Directory Dns File RandomAccess ZipFile");
    private static readonly HashSet<string> InputOutputMethods = Set(
        """
        ExecuteNonQuery ExecuteNonQueryAsync ExecuteReader ExecuteReaderAsync ExecuteScalar ExecuteScalarAsync Flush FlushAsync
        GetByteArrayAsync GetFromJsonAsync GetStreamAsync GetStringAsync OpenRead OpenWrite PostAsJsonAsync PostAsync PutAsync
        Read ReadAsStreamAsync ReadAsStringAsync ReadAsync ReadByte ReadExactly ReadLine ReadLineAsync ReadToEnd ReadToEndAsync
        SaveChanges SaveChangesAsync Write WriteAsync WriteByte WriteLine WriteLineAsync
        """
    );
    private static readonly HashSet<string> SystemTypes = Set(
        """
        Activator AppContext AppDomain Array Assembly BitConverter Buffer Convert DateOnly DateTime DateTimeOffset Debug Encoding
        Enum Enumerable Environment GC Guid Interlocked JsonSerializer Marshal Math MathF Monitor NativeMethods OperatingSystem
        Parallel Path Process Random Regex Registry RuntimeInformation Stopwatch String System Task Thread ThreadPool TimeSpan
        TimeZoneInfo Trace Uri ValueTask Volatile
        """
    );

    public static CallTarget Classify(InvocationExpressionSyntax call)
    {
        if (call.Expression is MemberBindingExpressionSyntax binding)
            return InputOutputMethods.Contains(binding.Name.Identifier.ValueText)
                ? CallTarget.InputOutput
                : CallTarget.Application;

        // As under "using static System.Console".
        if (call.Expression is IdentifierNameSyntax { Identifier.ValueText: "WriteLine" or "ReadLine" })
            return CallTarget.InputOutput;
        if (call.Expression is not MemberAccessExpressionSyntax access)
            return CallTarget.Application;

        var root = access.Expression;
        var owner = "";
        while (root is MemberAccessExpressionSyntax outer)
        {
            owner = owner.Length > 0 ? owner : outer.Name.Identifier.ValueText;
            root = outer.Expression;
        }

        var rootName = (root as SimpleNameSyntax ?? (root as AliasQualifiedNameSyntax)?.Name)?.Identifier.ValueText
            ?? "";
        if (InputOutputTypes.Contains(rootName == nameof(System) ? owner : rootName))
            return CallTarget.InputOutput;
        if (root is PredefinedTypeSyntax || SystemTypes.Contains(rootName))
            return CallTarget.System;
        return InputOutputMethods.Contains(access.Name.Identifier.ValueText)
            ? CallTarget.InputOutput
            : CallTarget.Application;
    }

    private static HashSet<string> Set(string names) =>
        [.. names.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];
}
