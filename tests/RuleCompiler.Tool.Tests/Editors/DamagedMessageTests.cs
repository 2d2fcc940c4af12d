using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Editors;

public sealed partial class DamagedMessageTests : Workspace
{
    private const int InternalError = -32603;

    private static readonly string[] Methods =
    [
        "completion", "hover", "definition", "references", "documentHighlight", "prepareRename", "rename", "codeAction",
        "documentSymbol", "formatting",
    ];

    private static readonly (string Name, string Text)[] Files =
    [
        ("pack.yaml", "name: Gates\nversion: 1.0.0\nimports: []\n"),
        ("rules.snl", """
            Item 4.1 "Tore sind groß." # Zoë
              If Wall as side has Gate Then Gate its span >= its limit unless is strict.
              Apply Named(Gate).
            Template Named(Thing)
              Every Thing its Name exists.
            """),
        ("map.yaml", """
            concepts:
              # A door for vehicles.
              Gate: { is: Door, where: 'its span > 2 m and its trade = "Food"' }
            properties:
              span: { of: Door, unit: mm, from: [OverallWidth, A.Span] }
              trade: { from: Name, dictionary: trades }
            relations: [{ subject: Wall, verb: has, object: Door, path: hosts }]
            dictionaries: { trades: { bakery: Food } }
            parameters: { strict: { type: boolean, default: true } }
            tables: { limit: { of: Door, unit: m, by: kind, rows: [[Gate, 3], [other, 1]] } }
            """),
        ("tests/a.yaml", """
            parameters: { strict: false }
            elements: { Main: { is: Door, OverallWidth: 3 m }, Side: { is: Wall, hosts: Main } }
            expect: { 4.1-1: { pass: Main } }
            """),
    ];

    private static readonly Mutator Damage = new(Word(), "(", "[", "{", "\"", "\r", "\u00AD", "e\u0301", "\uFEFF", "\f", "- ");

    [Fact]
    public void No_request_about_a_damaged_document_is_a_fault_of_the_server()
    {
        var paths = Array.ConvertAll(Files, file => Write($"gates/{file.Name}", file.Text));
        using var editor = new Editor();
        foreach (var seed in Mutator.Seeds(25))
        {
            var random = new Random(seed);
            var index = random.Next(Files.Length);
            var damaged = Damage.Mutate(Files[index].Text, random);
            editor.Type(paths[index], damaged);
            foreach (var method in Methods)
            {
                var answer = editor.Send($"textDocument/{method}", ArgumentsAtRandom(paths[index], damaged, random));

                Assert.True((int?)answer["error"]?["code"] != InternalError, $"Seed {seed}, {method}: {editor.Log}");
            }

            editor.Type(paths[index], Files[index].Text);
        }

        Assert.Equal("", editor.Log);
    }

    [Fact]
    public void The_server_answers_the_next_request_after_any_damaged_message()
    {
        var uri = Editor.UriOf(Write("a.snl", ""));
        var range = new { start = new { line = 0, character = 1 }, end = new { line = 1, character = 9 } };
        var arguments = new
        {
            textDocument = new { uri, version = 1, text = "There is a Door." },
            contentChanges = new[] { new { range, text = "Every Wall" } },
            position = range.start,
            range,
        };
        using var editor = new Editor();
        foreach (var seed in Mutator.Seeds(60))
        {
            var random = new Random(seed);
            var method = $"textDocument/{random.GetItems(["didOpen", "didChange", "didClose", "hover", "codeAction"], 1)[0]}";
            object message = method.Contains("/did", StringComparison.Ordinal)
                ? new { method, @params = arguments }
                : new { id = 1, method, @params = arguments };
            var body = Damage.Mutate(JsonSerializer.Serialize(message), random);

            editor.Write($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}");
            var answer = editor.Send("$/wait", null);
            while (answer["id"]?.ToJsonString() != "\"a\"")
            {
                answer = editor.NextResponse();
            }

            Assert.False(editor.Log.Contains("Exception", StringComparison.Ordinal), $"Seed {seed}: {editor.Log}");
        }
    }

    private static object ArgumentsAtRandom(string path, string text, Random random)
    {
        var lines = text[..random.Next(text.Length + 1)].Split('\n');
        var position = new { line = lines.Length - 1, character = lines[^1].Length };
        var range = new { start = position, end = position };
        return new { textDocument = new { uri = Editor.UriOf(path) }, position, range, newName = "Portal" };
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
