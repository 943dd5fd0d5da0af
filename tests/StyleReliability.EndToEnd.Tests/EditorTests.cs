using System.Diagnostics;
using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace StyleReliability.EndToEnd.Tests;

[Collection(nameof(Installed))]
public class EditorTests(Installed installed)
{
    // csharp-ls offers only the fixes that are built into Roslyn, so ours are tried under dotnet format.
    [SkippableFact]
    public async Task A_language_server_shows_the_diagnostics()
    {
        using var tools = new Scratch();
        Prerequisite.Need(
            tools.Run("dotnet", "tool", "install", "csharp-ls", "--version", "0.28.0", "--tool-path", ".").ExitCode
                == 0,
            "csharp-ls could not be installed."
        );
        using var shop = installed.Shop();
        shop.Run("dotnet", "restore").Succeeded();
        var start = shop.StartInfo(tools["csharp-ls"]);
        start.RedirectStandardInput = true;
        start.RedirectStandardError = false;
        using var server = Process.Start(start);
        try
        {
            using var rpc = new JsonRpc(
                server.StandardInput.BaseStream,
                server.StandardOutput.BaseStream,
                new Editor()
            );
            rpc.StartListening();
            await ConverseAsync(rpc, shop).WaitAsync(TimeSpan.FromMinutes(2));
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }

    private static async Task ConverseAsync(JsonRpc rpc, Scratch shop)
    {
        var text = File.ReadAllText(shop["Checkout.cs"]);
        var textDocument = new { uri = new Uri(shop["Checkout.cs"]).AbsoluteUri };
        var capabilities = new
        {
            workspace = new { configuration = true },
            textDocument = new { diagnostic = new { } },
        };
        await rpc.InvokeWithParameterObjectAsync<JToken>(
            "initialize",
            new
            {
                processId = Environment.ProcessId,
                rootUri = new Uri(shop.Folder).AbsoluteUri,
                capabilities,
            }
        );
        await rpc.NotifyWithParameterObjectAsync("initialized", new { });
        await rpc.NotifyWithParameterObjectAsync(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    textDocument.uri,
                    languageId = "csharp",
                    version = 1,
                    text,
                },
            }
        );
        JToken found = null;
        while (found is null)
        {
            var report = await rpc.InvokeWithParameterObjectAsync<JToken>(
                "textDocument/diagnostic",
                new { textDocument }
            );
            found = report["items"]?.FirstOrDefault(item => (string)item["code"] == "SR2002");
            await Task.Delay(200);
        }

        Assert.Equal(15, (int)found["range"]["start"]["line"]);
        Assert.Equal(2, (int)found["severity"]);
        Assert.Contains("write it as a loop", (string)found["message"]);
    }

    private sealed class Editor
    {
        private readonly object settings = new { analyzersEnabled = true };

        [JsonRpcMethod("workspace/configuration", UseSingleObjectParameterDeserialization = true)]
        public object[] Configuration(JToken request) => [.. request["items"].Select(_ => settings)];

        [JsonRpcMethod("client/registerCapability", UseSingleObjectParameterDeserialization = true)]
        public static void Register(JToken request) => Assert.NotNull(request);
    }
}
