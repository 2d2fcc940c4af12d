using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Words;

/// <summary>An element of an example. Like the others here, only YAML names it, so the binder has no symbol for it.</summary>
internal sealed class ElementSymbol(Name name, string? className) : Symbol(name.Text)
{
    public string? ClassName => className;

    public override string Kind => "element";

    public override Location DefinedAt => name.Location;
}

/// <param name="name">As the farthest map that has words for it writes it.</param>
internal sealed class DictionarySymbol(Name name) : Symbol(name.Text)
{
    public override string Kind => "dictionary";

    public override Location DefinedAt => name.Location;
}

internal sealed class PackSymbol(PackManifest manifest) : Symbol(manifest.Name.Text)
{
    public PackManifest Manifest => manifest;

    public override string Kind => "pack";

    public override Location DefinedAt => manifest.Name.Location;
}
