using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Workspaces;

namespace RuleCompiler.Editing.Protocol;

/// <summary>What each method of the protocol does, between an editor's <c>initialize</c> and its <c>shutdown</c>.</summary>
internal sealed class Session(Workspace workspace, Addresses addresses, Problems problems)
{
    private const int WholeText = 1;

    private bool _showsTrees;

    public object Initialize(Arguments arguments)
    {
        var offered = arguments["capabilities"]["textDocument"];
        _showsTrees = offered["documentSymbol"]["hierarchicalDocumentSymbolSupport"].IsTrue;
        workspace.Folders.UnionWith(PathsOf(arguments["workspaceFolders"]));
        workspace.Folders.UnionWith(arguments["rootUri"].IsGiven ? [Addresses.PathOf(arguments["rootUri"].Text)] : []);
        var capabilities = new
        {
            positionEncoding = "utf-16",
            textDocumentSync = new { openClose = true, change = WholeText, save = true },
            completionProvider = new { triggerCharacters = (string[])[" "] },
            hoverProvider = true,
            definitionProvider = true,
            referencesProvider = true,
            documentHighlightProvider = true,
            documentSymbolProvider = true,
            documentFormattingProvider = true,
            codeActionProvider = true,
            renameProvider = offered["rename"]["prepareSupport"].IsTrue ? new { prepareProvider = true } : (object)true,
            workspace = new { workspaceFolders = new { supported = true, changeNotifications = true } },
        };
        var version = typeof(Session).Assembly.GetName().Version?.ToString(3);
        return new { capabilities, serverInfo = new { name = "rulec", version } };
    }

    public object? Answer(string method, Arguments arguments)
    {
        Position Caret() => arguments["position"].Position;
        Func<Requests, object?> answer = method switch
        {
            "textDocument/completion" => file => file.Completion(Caret()),
            "textDocument/hover" => file => file.Hover(Caret()),
            "textDocument/definition" => file => file.Definition(Caret()),
            "textDocument/references" => file => file.References(Caret(), arguments["context"]["includeDeclaration"].IsTrue),
            "textDocument/documentHighlight" => file => file.Highlights(Caret()),
            "textDocument/prepareRename" => file => file.PrepareRename(Caret()),
            "textDocument/rename" => file => file.Rename(Caret(), arguments["newName"].Text),
            "textDocument/codeAction" => file => file.CodeActions(arguments["range"].Range, problems),
            "textDocument/documentSymbol" => file => file.Symbols(_showsTrees),
            "textDocument/formatting" => file => file.Formatting(),
            _ => throw new ProtocolException(ErrorCode.MethodNotFound, $"There is no method '{method}'."),
        };
        return workspace.Find(PathIn(arguments)) is { } document && workspace.PackOf(document) is { } pack
            ? answer(new Requests(workspace, addresses, document, pack))
            : null;
    }

    /// <summary>An unknown notification is passed over, as the protocol asks.</summary>
    public void Hear(string method, Arguments arguments)
    {
        switch (method)
        {
            case "textDocument/didOpen":
                addresses.Remember(arguments["textDocument"]["uri"].Text);
                Put(Document.OfBuffer(PathIn(arguments), arguments["textDocument"]["text"].Text, workspace.Limits), arguments);
                break;
            case "textDocument/didChange" when workspace.Buffers.TryGetValue(PathIn(arguments), out var buffer):
                Put(arguments["contentChanges"].Items.Aggregate(buffer, Changed), arguments);
                break;
            case "textDocument/didClose":
                workspace.Close(PathIn(arguments));
                problems.Touch(PathIn(arguments), version: null);
                break;
            case "textDocument/didSave" or "workspace/didChangeWatchedFiles":
                workspace.ForgetAll();
                problems.AreDue = true;
                break;
            case "workspace/didChangeWorkspaceFolders":
                workspace.Folders.ExceptWith(PathsOf(arguments["event"]["removed"]));
                workspace.Folders.UnionWith(PathsOf(arguments["event"]["added"]));
                break;
        }
    }

    private static string PathIn(Arguments arguments) => Addresses.PathOf(arguments["textDocument"]["uri"].Text);

    private static IEnumerable<string> PathsOf(Arguments folders) =>
        folders.Items.Select(folder => Addresses.PathOf(folder["uri"].Text));

    private Document Changed(Document buffer, Arguments change) => change["range"].IsGiven
        ? buffer.With([new TextEdit(change["range"].Range, change["text"].Text)])
        : Document.OfBuffer(buffer.Path, change["text"].Text, workspace.Limits);

    private void Put(Document buffer, Arguments arguments)
    {
        var version = arguments["textDocument"]["version"];
        workspace.Put(buffer);
        problems.Touch(buffer.Path, version.IsGiven ? version.Number : null);
    }
}
