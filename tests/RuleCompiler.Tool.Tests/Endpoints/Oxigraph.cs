using System.Diagnostics;

namespace RuleCompiler.Tool.Tests.Endpoints;

/// <summary>An Oxigraph store of the tests' own, behind a server on 127.0.0.1 that starts when first asked for.</summary>
public sealed class Oxigraph : IDisposable
{
    private Process? _process;

    public static string? SkipReason => Modules is null
        ? "Needs node, and RULEC_OXIGRAPH set to a node_modules folder that holds the npm package oxigraph."
        : null;

    public string Address => field ??= Start();

    private static string? Modules => Environment.GetEnvironmentVariable("RULEC_OXIGRAPH") is [_, ..] folder ? folder : null;

    public async Task Load(string turtleFile, string graph)
    {
        using var client = new HttpClient();
        using var form = new FormUrlEncodedContent(
            [new("turtle", await File.ReadAllTextAsync(turtleFile)), new("default-graph-uri", graph)]);
        using var response = await client.PostAsync(Address, form);
        Assert.True(response.IsSuccessStatusCode, await response.Content.ReadAsStringAsync());
    }

    public void Dispose()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
    }

    private string Start()
    {
        var script = Repository.PathOf("tests/RuleCompiler.Tool.Tests/Endpoints/oxigraph.js");
        _process = Process.Start(new ProcessStartInfo("node", [script])
        {
            Environment = { ["NODE_PATH"] = Modules },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        var port = _process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("Oxigraph did not start.");
        return $"http://127.0.0.1:{port}/";
    }
}

internal sealed class OxigraphFactAttribute : FactAttribute
{
    public OxigraphFactAttribute() => Skip = Oxigraph.SkipReason;
}

internal sealed class OxigraphTheoryAttribute : TheoryAttribute
{
    public OxigraphTheoryAttribute() => Skip = Oxigraph.SkipReason;
}
