using System.Diagnostics;
using System.Text.Json.Nodes;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Protocol;

namespace RuleCompiler.Benchmarks;

/// <summary>Times the answers of a <c>rulec lsp</c> process on the largest pack, each straight after an edit.</summary>
internal sealed class EditorBenchmark(Process server)
{
    private const int Edits = 20;

    private static readonly string RuleFile = Path.GetFullPath(Workload.Asset("rulepacks/FireProtection/exits.snl"));
    private static readonly string MapFile = Path.GetFullPath(Workload.Asset("rulepacks/FireProtection/concepts.yaml"));
    private static readonly string Address = FileUris.FromPath(RuleFile, OperatingSystem.IsWindows());
    private static readonly string[] Methods =
        ["completion", "hover", "definition", "references", "rename", "codeAction", "documentSymbol", "formatting"];

    private readonly MessageStream _stream =
        new(server.StandardOutput.BaseStream, server.StandardInput.BaseStream, Limits.Default);
    private readonly string _text = File.ReadAllText(RuleFile);
    private int _version;

    public static void Run(TextWriter output)
    {
        var start = new ProcessStartInfo(Workload.Rulec, "lsp") { RedirectStandardInput = true, RedirectStandardOutput = true };
        using var server = Process.Start(start)!;
        new EditorBenchmark(server).Measure(output);
        server.StandardInput.Close();
        server.WaitForExit();
    }

    private void Measure(TextWriter output)
    {
        var clock = Stopwatch.StartNew();
        Ask("initialize", new { });
        Open(Address, _text);
        AwaitDiagnostics(Address);
        output.WriteLine($"From the start of the process to the first diagnostics: {clock.Elapsed.TotalSeconds:F2} s.\n");

        output.WriteLine("| An edit, and then | Median | Slowest | Processor time, mean |\n|---|--:|--:|--:|");
        output.WriteLine(Row("diagnostics", EditRules, () => AwaitDiagnostics(Address)));
        foreach (var method in Methods)
        {
            output.WriteLine(Row(method, EditRules, () => AskAtConcept(method)));
        }

        var map = File.ReadAllText(MapFile);
        var uri = FileUris.FromPath(MapFile, OperatingSystem.IsWindows());
        Open(uri, map);
        AwaitDiagnostics(uri);
        output.WriteLine(Row("diagnostics, for a map", () => Change(uri, $"# {_version}\n{map}"), () => AwaitDiagnostics(uri)));
    }

    private string Row(string name, Action edit, Action awaitAnswer)
    {
        var before = server.TotalProcessorTime;
        List<double> times = [];
        while (times.Count < Edits)
        {
            var clock = Stopwatch.StartNew();
            edit();
            awaitAnswer();
            times.Add(clock.Elapsed.TotalMilliseconds);
        }

        times.Sort();
        var spent = (server.TotalProcessorTime - before).TotalMilliseconds / Edits;
        return $"| {name} | {times[Edits / 2]:F0} ms | {times[^1]:F0} ms | {spent:F0} ms |";
    }

    // The new rule is sound, so that the warnings are worked out too.
    private void EditRules() => Change(Address, $"Item typed\n  Every EscapeDoor its width >= {700 + _version} mm.\n{_text}");

    private void Change(string uri, string text)
    {
        var textDocument = new { uri, version = ++_version };
        Notify("didChange", new { textDocument, contentChanges = new[] { new { text } } });
    }

    private void Open(string uri, string text) => Notify("didOpen", new { textDocument = new { uri, text } });

    private void Notify(string method, object @params) =>
        _stream.Write(new { jsonrpc = "2.0", method = $"textDocument/{method}", @params });

    private void AskAtConcept(string method)
    {
        var position = new Position(1, "  Every E".Length);
        var range = new TextRange(position, position);
        Ask($"textDocument/{method}", new { textDocument = new { uri = Address }, position, range, newName = "LeavingDoor" });
    }

    private void Ask(string method, object @params)
    {
        _stream.Write(new { jsonrpc = "2.0", id = 1, method, @params });
        var answer = Await(message => message["id"] is not null);
        if (answer["result"] is null)
        {
            throw new RuleCompilerException($"{method} got no result: {answer.ToJsonString()}");
        }
    }

    private void AwaitDiagnostics(string uri) => Await(message => (string?)message["params"]?["uri"] == uri);

    private JsonNode Await(Func<JsonNode, bool> isAwaited)
    {
        while (_stream.Read() is { } body)
        {
            if (JsonNode.Parse(body) is { } message && isAwaited(message))
            {
                return message;
            }
        }

        throw new RuleCompilerException("The language server has ended.");
    }
}
