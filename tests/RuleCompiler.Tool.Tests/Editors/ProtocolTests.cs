using System.Text.Json;
using System.Text.Json.Nodes;
using RuleCompiler.Editing.Protocol;

namespace RuleCompiler.Tool.Tests.Editors;

public sealed class ProtocolTests
{
    [Fact]
    public void Requests_are_served_only_between_initialize_and_shutdown()
    {
        using var editor = new Editor(initializes: false);

        Assert.Equal(-32002, Code(editor.Send("textDocument/hover", null)));
        Assert.True((bool)editor.Send("initialize", null)["result"]!["capabilities"]!["hoverProvider"]!);
        Assert.Equal("""{"jsonrpc":"2.0","id":"a","result":null}""", editor.Send("shutdown", null).ToJsonString());
        Assert.Equal(-32600, Code(editor.Send("textDocument/hover", null)));
        Assert.Equal(0, editor.Exit());
    }

    [Fact]
    public void Broken_messages_get_their_errors_and_the_server_goes_on()
    {
        using var editor = new Editor();

        editor.Write("Content-Length: 5\r\n\r\n{oops");
        Assert.Equal(-32700, Code(editor.NextResponse()));
        editor.Write("Content-Length: many\r\n\r\n");
        Assert.Equal(-32700, Code(editor.NextResponse()));
        editor.Write("content-length: 2\r\nContent-Type: x\r\n\r\n[]");
        Assert.Equal(-32600, Code(editor.NextResponse()));
        editor.Write("Content-Length: 9000000000\r\n\r\n{}");
        Assert.Contains("RULEC_MAX_SOURCE_MB", (string?)editor.NextResponse()["error"]!["message"], StringComparison.Ordinal);
        editor.Notify("unheard/of", null);
        editor.Notify("textDocument/didOpen", 7);
        Assert.Equal(-32601, Code(editor.Send("unheard/of", null)));
        Assert.Equal(-32602, Code(editor.Send("textDocument/hover", new { textDocument = 3 })));
        Assert.Equal(1, editor.Exit());
    }

    [Fact]
    public void Half_a_surrogate_pair_is_read() =>
        Assert.Equal("a\n\ud83d/", new Arguments(JsonElement.Parse("\"a\\n\\ud83d\\/\"")).Text);

    [Theory]
    [InlineData("file:///c%3A/My%20Rules/t%C3%BCr.snl", true, @"C:\My Rules\tür.snl")]
    [InlineData("file:///C:/a%23b/100%25.snl", true, @"C:\a#b\100%.snl")]
    [InlineData("file://server/share/a.snl", true, @"\\server\share\a.snl")]
    [InlineData("file://localhost/a+b/c%20d.snl", false, "/a+b/c d.snl")]
    [InlineData("file:/a/%2520.snl", false, "/a/%20.snl")]
    public void A_uri_and_its_path_convert_both_ways(string uri, bool onWindows, string path)
    {
        Assert.Equal(path, FileUris.ToPath(uri, onWindows));
        Assert.Equal(path, FileUris.ToPath(FileUris.FromPath(path, onWindows), onWindows));
    }

    private static int Code(JsonNode response) => (int)response["error"]!["code"]!;
}
