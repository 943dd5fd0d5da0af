using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleReliability.Metrics.Syntax;

namespace StyleReliability.Metrics.Tests.Syntax;

public class CallTargetsTests
{
    [Theory]
    [InlineData("Console.WriteLine(a)")]
    [InlineData("Console.Error.WriteLine(a)")]
    [InlineData("File.ReadAllText(a)")]
    [InlineData("global::System.IO.File.Delete(a)")]
    [InlineData("stream.ReadAsync(a)")]
    [InlineData("writer?.Flush()")]
    [InlineData("WriteLine(a)")]
    [InlineData("command.ExecuteReader()")]
    public void The_console_files_streams_and_databases_are_input_and_output(string call) =>
        Assert.Equal(CallTarget.InputOutput, TargetOf(call));

    [Theory]
    [InlineData("Math.Abs(a)")]
    [InlineData("Process.Start(a)")]
    [InlineData("string.Join(a, b)")]
    [InlineData("DateTime.Now.AddDays(1)")]
    [InlineData("System.GC.Collect()")]
    [InlineData("Debug.WriteLine(a)")]
    [InlineData("Path.Combine(a, b)")]
    public void The_libraries_and_the_operating_system_are_the_system(string call) =>
        Assert.Equal(CallTarget.System, TargetOf(call));

    [Theory]
    [InlineData("Send(a)")]
    [InlineData("order.Total()")]
    [InlineData("this.order.File.Name.Check()")]
    [InlineData("order?.Total()")]
    [InlineData("File.OpenText(a).Close()")]
    public void Any_other_call_goes_to_the_application(string call) =>
        Assert.Equal(CallTarget.Application, TargetOf(call));

    private static CallTarget TargetOf(string call) =>
        CallTargets.Classify(
            SyntaxFactory.ParseExpression(call).DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>().First()
        );
}
