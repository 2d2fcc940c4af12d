using System.IO.Pipelines;
using System.Text;
using System.Text.Json.Nodes;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Protocol;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Tests.Editors;

/// <summary>Talks to <c>rulec lsp</c> in this process. A place is given as a file's text with <c>|</c> for the caret.</summary>
internal sealed class Editor : IDisposable
{
    private readonly Stream _toServer;
    private readonly MessageStream _stream;
    private readonly Task<ExitCode> _server;
    private readonly MemoryStream _log = new();
    private readonly Dictionary<string, string> _texts = [];
    private readonly Dictionary<string, JsonArray> _diagnostics = [];

    public Editor(bool initializes = true)
    {
        var input = new Pipe();
        var output = new Pipe(new PipeOptions(pauseWriterThreshold: 0));
        _toServer = input.Writer.AsStream();
        _stream = new(output.Reader.AsStream(), _toServer, Limits.Default);
        _server = Task.Factory.StartNew(
            () => Serve(input.Reader.AsStream(), output.Writer.AsStream()), TaskCreationOptions.LongRunning);
        if (initializes)
        {
            Send("initialize", new { capabilities = new { } });
        }
    }

    /// <summary>What the server had written to standard error by its last answer.</summary>
    public string Log => Encoding.UTF8.GetString(_log.ToArray());

    public static string UriOf(string path) =>
        path.StartsWith("untitled:", StringComparison.Ordinal) ? path : FileUris.FromPath(path, OperatingSystem.IsWindows());

    public void Write(string bytes) => _toServer.Write(Encoding.UTF8.GetBytes(bytes));

    public void Notify(string method, object? @params) => _stream.Write(new { jsonrpc = "2.0", method, @params });

    public JsonNode Send(string method, object? @params)
    {
        _stream.Write(new { jsonrpc = "2.0", id = "a", method, @params });
        return NextResponse();
    }

    public JsonNode NextResponse()
    {
        while (JsonNode.Parse(_stream.Read()) is { } message)
        {
            if (message["params"] is not { } published)
            {
                return message;
            }

            _diagnostics[(string)published["uri"]!] = published["diagnostics"]!.AsArray();
        }

        throw new InvalidOperationException("The server has ended.");
    }

    public void Type(string path, string text)
    {
        var textDocument = new { uri = UriOf(path), version = 1, text };
        var method = _texts.ContainsKey(path) ? "didChange" : "didOpen";
        Notify($"textDocument/{method}", new { textDocument, contentChanges = new[] { new { text } } });
        _texts[path] = text;
    }

    public JsonNode Ask(string method, string path, string marked, string? newName = null)
    {
        Type(path, marked.Replace("|", "", StringComparison.Ordinal));
        var lines = marked.Split('|')[0].Split('\n');
        var position = new Position(lines.Length - 1, lines[^1].Length);
        var range = new TextRange(position, position);
        var context = new { includeDeclaration = true };
        var textDocument = new { uri = UriOf(path) };
        return Send($"textDocument/{method}", new { textDocument, position, range, context, newName });
    }

    /// <summary>Each as its code and the text that it marks.</summary>
    public List<string> Diagnostics(string path)
    {
        Send("$/wait", null);
        var published = _diagnostics.GetValueOrDefault(UriOf(path)) ?? [];
        return [.. published.Select(found => $"{found!["code"]} {TextAt(path, found["range"]!)}")];
    }

    public string TextOf(string path) => _texts.GetValueOrDefault(path) ?? File.ReadAllText(path);

    public string TextAt(string path, JsonNode range) => TextOf(path)[Offset(path, range["start"]!)..Offset(path, range["end"]!)];

    public string Edited(string path, JsonNode? edits) => (edits?.AsArray() ?? [])
        .Select(edit => (Range: edit!["range"]!, Text: edit["newText"]))
        .Select(edit => (Start: Offset(path, edit.Range["start"]!), End: Offset(path, edit.Range["end"]!), edit.Text))
        .OrderByDescending(edit => edit.Start)
        .Aggregate(TextOf(path), (text, edit) => $"{text[..edit.Start]}{edit.Text}{text[edit.End..]}");

    public int Exit()
    {
        Notify("exit", null);
        return (int)_server.Result;
    }

    public void Dispose()
    {
        _toServer.Dispose();
        _server.Wait();
        _log.Dispose();
    }

    private ExitCode Serve(Stream input, Stream output)
    {
        using (output)
        {
            var host = new Host(output, _log, Path.Combine(AppContext.BaseDirectory, "rulepacks"));
            return Cli.Run(["lsp", "--stdio"], host with { OpenInput = () => input });
        }
    }

    private int Offset(string path, JsonNode position) =>
        TextOf(path).Split('\n').Take((int)position["line"]!).Sum(line => line.Length + 1) + (int)position["character"]!;
}
