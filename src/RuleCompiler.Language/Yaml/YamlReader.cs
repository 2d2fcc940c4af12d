using System.Text.RegularExpressions;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RuleCompiler.Language.Yaml;

/// <summary>
/// Builds nodes from YamlDotNet's events. Its own node model stops at the first repeated key, and bounds neither depth
/// nor aliases.
/// </summary>
internal sealed partial class YamlReader
{
    // An alias of a long value is as much work as one of many nodes.
    private const int CharactersPerNode = 100;

    private readonly SourceText _file;
    private readonly Parser _parser;
    private readonly Dictionary<AnchorName, (YamlNode Node, long Size)> _anchors = [];
    private readonly Limits _limits;
    private long _nodes;
    private long _aliasedNodes;

    // Pasted text and East Asian keyboards bring spaces that YAML would take for part of a word.
    private YamlReader(SourceText file, Limits limits)
    {
        _file = file;
        _limits = limits;
        _parser = new Parser(new StringReader(OtherSpace().Replace(file.Content, " ")));
    }

    /// <summary>The root of each document in the file, or null if the file is not YAML.</summary>
    public static IReadOnlyList<YamlNode>? Read(SourceText file, DiagnosticBag diagnostics)
    {
        var reader = new YamlReader(file, diagnostics.Limits);
        try
        {
            return reader.Documents();
        }
        catch (Refusal refusal)
        {
            diagnostics.Add(refusal.Diagnostic);
        }
        catch (YamlException e)
        {
            diagnostics.Add(reader.Explain(e.Start, e.End, e.Message));
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException or OverflowException)
        {
            // YamlDotNet's scanner reports some malformed text this way, without a place.
            var last = reader._parser.Current?.End ?? Mark.Empty;
            diagnostics.Add(reader.Explain(last, last, "a bracket or quote near here is not closed."));
        }

        return null;
    }

    private List<YamlNode> Documents()
    {
        List<YamlNode> documents = [];
        _parser.Consume<StreamStart>();
        while (_parser.TryConsume<DocumentStart>(out _))
        {
            documents.Add(Node(1));
            _parser.Consume<DocumentEnd>();
        }

        return documents.FindAll(document => !document.IsNothing);
    }

    private YamlNode Node(int depth)
    {
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Resolve(alias);
        }

        var start = _parser.Consume<NodeEvent>();
        var nodesBefore = _nodes++;
        var location = Locate(start.Start, start.End);
        YamlNode node = start switch
        {
            _ when _nodes > _limits.YamlValues.Value => throw new Refusal(MapDiagnostics.TooManyValues(location, _limits)),
            Scalar scalar => Scalar(scalar, location),
            _ when depth > _limits.SourceNesting.Value => throw new Refusal(FileDiagnostics.TooDeep(location, _limits)),
            SequenceStart => new YamlList(Until<SequenceEnd, YamlNode>(() => Node(depth + 1)), location),
            _ => new YamlMap(Until<MappingEnd, (YamlScalar, YamlNode)>(() => (Key(depth + 1), Node(depth + 1))), location),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor] = (node, _nodes - nodesBefore);
        }

        return node;
    }

    private YamlScalar Key(int depth)
    {
        var key = Node(depth);
        return key as YamlScalar ?? throw new Refusal(MapDiagnostics.WrongShape(key.Location, "a name"));
    }

    private YamlScalar Scalar(Scalar scalar, Location location)
    {
        if (scalar.Style == ScalarStyle.Plain && Slip(scalar) is { } cause)
        {
            throw new Refusal(MapDiagnostics.InvalidYaml(location, cause));
        }

        // YAML does not know the curly quotes that a word processor puts around a value.
        var isCurly = scalar is { Style: ScalarStyle.Plain, Value: ['“' or '„' or '‘', .. var inner, '”' or '“' or '’'] }
            && !inner.AsSpan().ContainsAny('“', '”');
        var value = isCurly ? scalar.Value[1..^1] : scalar.Value;
        _nodes += value.Length / CharactersPerNode;
        var fragment = new Fragment(_file, value, Offset(scalar.Start), Offset(scalar.End));
        return new(fragment, IsQuoted: isCurly || scalar.Style != ScalarStyle.Plain, location);
    }

    /// <summary>Why an unquoted value is not what its author meant, though YAML accepts it.</summary>
    private string? Slip(Scalar scalar)
    {
        var text = scalar.Value;
        var opensText = text.Count('"') % 2 == 1 && text.AsSpan(0, text.LastIndexOf('"')) is [.., ' '];
        var isOpen = opensText || text.Count('(') > text.Count(')');
        if (isOpen && _file.Content.AsSpan(Offset(scalar.End)).TrimStart(' ') is [(',' or '#') and var cut, ..])
        {
            return $"the '{cut}' ends this value early. Put the whole value in single quotes.";
        }

        var startsLine = _file.Content.AsSpan(0, Offset(scalar.Start)).TrimEnd(' ') is [] or [.., '\n'];
        return text switch
        {
            ['–' or '—' or '•' or '－', ' ' or '\t', ..] when startsLine => $"an item of a list starts with '-', not '{text[0]}'.",
            ['［' or '【' or '｛', .., '］' or '】' or '｝'] =>
                "these brackets are full-width. Write [ ] or { }, or put a value that holds them in quotes.",
            _ when startsLine && WideKey().IsMatch(text) => "this key ends in a full-width colon. Write ':' and a space.",
            _ => null,
        };
    }

    private YamlNode Resolve(AnchorAlias alias)
    {
        if (!_anchors.TryGetValue(alias.Value, out var anchored))
        {
            throw new Refusal(Explain(alias.Start, alias.End, $"no anchor is named '{alias.Value}'."));
        }

        _nodes += anchored.Size;
        _aliasedNodes += anchored.Size;
        return _aliasedNodes > _limits.ExpandedClauses.Value
            ? throw new Refusal(MapDiagnostics.TooManyAliases(Locate(alias.Start, alias.End), _limits))
            : anchored.Node;
    }

    private List<T> Until<TEnd, T>(Func<T> read)
        where TEnd : ParsingEvent
    {
        List<T> items = [];
        while (!_parser.TryConsume<TEnd>(out _))
        {
            items.Add(read());
        }

        return items;
    }

    private Diagnostic Explain(Mark start, Mark end, string message)
    {
        var lines = _file.Content.Split('\n');
        var location = Locate(start, end);
        var tabbed = Array.FindIndex(lines, line => line.TrimStart(' ') is ['\t', .. var rest] && rest.Trim() is [not '#', ..]);

        // YamlDotNet may put a tab's fault at the start of the whole mapping.
        if (tabbed >= 0 && (tabbed <= location.EndLine || message.Contains(" tab ", StringComparison.Ordinal)))
        {
            var line = location with { Line = tabbed + 1, Column = 1, EndLine = tabbed + 1, EndColumn = 2 };
            return MapDiagnostics.InvalidYaml(line, "this line is indented with a tab. Use spaces.");
        }

        return MapDiagnostics.InvalidYaml(location, _file.Content.AsSpan(Offset(start)) switch
        {
            ['*', '.', ..] => "a value that starts with * must stand in quotes, as in \"*.Width\".",
            ['`', '`', '`', ..] => "this line is a Markdown fence. Delete it.",
            [':', ..] => "a value that holds ': ' must stand in quotes, and a key must start its own line.",
            ['"', ..] when BadEscape().IsMatch(message) => YamlText.BackslashAdvice,
            _ => message,
        });
    }

    private Location Locate(Mark start, Mark end) => _file.Locate(Offset(start), Math.Max(Offset(start), Offset(end)));

    private int Offset(Mark mark) => (int)Math.Clamp(mark.Index, 0, _file.Content.Length);

    [GeneratedRegex(@"[\u00A0\u2000-\u200B\u202F]|(?<=^|\G|[ :,-])\u3000", RegexOptions.Multiline)]
    private static partial Regex OtherSpace();

    [GeneratedRegex(@"^[\w-]+ ?：")]
    private static partial Regex WideKey();

    [GeneratedRegex("escape|hexadecimal")]
    private static partial Regex BadEscape();

    private sealed class Refusal(Diagnostic diagnostic) : Exception
    {
        public Diagnostic Diagnostic => diagnostic;
    }
}
