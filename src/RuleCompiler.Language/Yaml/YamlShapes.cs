using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Yaml;

/// <summary>Reads nodes of an expected shape, and reports those of another.</summary>
internal sealed class YamlShapes(DiagnosticBag diagnostics)
{
    /// <summary>One value stands for a list of one.</summary>
    public static IReadOnlyList<YamlNode> Items(YamlNode? node) => node switch
    {
        null or { IsNothing: true } => [],
        YamlList list => list.Items,
        _ => [node],
    };

    public YamlScalar? Scalar(YamlNode? node, string expected = "a single value")
    {
        if (node is not null && (node.IsNothing || node is not YamlScalar))
        {
            diagnostics.Add(MapDiagnostics.WrongShape(node.Location, expected));
            return null;
        }

        return node as YamlScalar;
    }

    public Name? ReadName(YamlNode? node) => Scalar(node)?.Name;

    /// <summary>With forward slashes, as a team shares its files between Windows and other systems.</summary>
    public string? ReadPath(YamlNode? node)
    {
        if (ReadName(node) is not { } path)
        {
            return null;
        }

        var hasEscape = ((YamlScalar)node!).Text.Any(c => char.IsControl(c) || c is '\u2028' or '\u2029');
        if (hasEscape || path.Text.Length == 0)
        {
            diagnostics.Add(hasEscape
                ? MapDiagnostics.InvalidYaml(path.Location, YamlText.BackslashAdvice)
                : MapDiagnostics.WrongShape(path.Location, "a path"));
            return null;
        }

        return path.Text.Replace('\\', '/');
    }

    /// <summary>The known choice that a node holds, in its known spelling.</summary>
    public string? Choice(YamlNode? node, params string[] known)
    {
        var written = ReadName(node);
        var choice = written is null ? null : Array.Find(known, written.Is);
        if (written is not null && choice is null)
        {
            diagnostics.Add(MapDiagnostics.UnknownChoice(written.Location, written.Text, known));
        }

        return choice;
    }

    /// <summary>The entries of a mapping whose keys the author chooses.</summary>
    public IEnumerable<(Name Key, YamlNode Value)> Entries(YamlNode? node)
    {
        if (node is { IsNothing: false } and not YamlMap)
        {
            diagnostics.Add(MapDiagnostics.WrongShape(node.Location, "'key: value' entries, with a space after each colon,"));
        }

        var seen = new Dictionary<string, Location>(Name.Comparer);
        foreach (var (key, value) in (node as YamlMap)?.Entries ?? [])
        {
            // Inside braces, YAML cuts 0,85 into the value 0 and a key 85.
            if (value.IsNothing && key.Text is [>= '0' and <= '9', ..])
            {
                diagnostics.Add(FileDiagnostics.CommaInNumber(key.Location, $",{key.Text}"));
            }
            else if (seen.TryAdd(key.Name.Text, key.Location))
            {
                yield return (key.Name, value);
            }
            else
            {
                diagnostics.Add(MapDiagnostics.Duplicate(key.Location, key.Name.Text, seen[key.Name.Text]));
            }
        }
    }

    /// <summary>The entries of a mapping with fixed keys.</summary>
    public YamlFields Fields(YamlNode node, params string[] known)
    {
        var errorsBefore = diagnostics.ErrorsReported;
        var values = new Dictionary<string, YamlNode>(Name.Comparer);
        foreach (var (key, value) in Entries(node))
        {
            if (Array.Exists(known, key.Is))
            {
                values[key.Text] = value;
            }
            else
            {
                diagnostics.Add(MapDiagnostics.UnknownKey(key.Location, key.Text, known));
            }
        }

        return new(values, node.Location, diagnostics.ErrorsReported == errorsBefore ? diagnostics : null);
    }
}

/// <param name="values">The values by key.</param>
/// <param name="location">Where the mapping starts.</param>
/// <param name="diagnostics">Null after a misspelt key, which is likely the one that would be reported missing.</param>
internal sealed class YamlFields(Dictionary<string, YamlNode> values, Location location, DiagnosticBag? diagnostics)
{
    public bool AreAllKnown => diagnostics is not null;

    public YamlNode? this[string key] => values.GetValueOrDefault(key);

    public YamlNode? Required(string key)
    {
        if (this[key] is null)
        {
            diagnostics?.Add(MapDiagnostics.MissingKey(location, key));
        }

        return this[key];
    }

    public void RequireUnitOrType()
    {
        if (this["unit"] is null && this["type"] is null)
        {
            const string Hint = " For texts, plain numbers or yes and no, give 'type' instead.";
            diagnostics?.Add(MapDiagnostics.MissingKey(location, "unit", Hint));
        }
    }

    public void Exclude(string key, params string[] others)
    {
        foreach (var other in others.Where(other => this[key] is not null && this[other] is not null))
        {
            diagnostics?.Add(MapDiagnostics.ConflictingKeys(values[other].Location, key, other));
        }
    }
}
