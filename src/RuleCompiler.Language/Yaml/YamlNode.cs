using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Yaml;

internal abstract record YamlNode(Location Location)
{
    /// <summary>A key with nothing after it.</summary>
    public bool IsNothing => this is YamlScalar { IsQuoted: false, Text: "" or "~" or "null" };
}

internal sealed record YamlScalar(Fragment Fragment, bool IsQuoted, Location Location) : YamlNode(Location)
{
    public string Text => Fragment.Text;

    public Name Name => new(Text.Trim(), Location);
}

internal sealed record YamlList(IReadOnlyList<YamlNode> Items, Location Location) : YamlNode(Location);

internal sealed record YamlMap(IReadOnlyList<(YamlScalar Key, YamlNode Value)> Entries, Location Location) : YamlNode(Location);
