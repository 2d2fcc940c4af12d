using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Symbols;

internal sealed class ConceptSymbol(ConceptEntry entry, Layer home) : DeclaredSymbol(entry.Name, home)
{
    public ConceptEntry Entry => entry;

    public override string Kind => "concept";
}

/// <summary>One entry of a property: what its name means for one concept, or for all.</summary>
internal sealed class PropertySymbol(PropertyEntry entry, Layer home) : DeclaredSymbol(entry.Name, home), IValueSymbol
{
    public PropertyEntry Entry => entry;

    public PropertyMeaning? Meaning => entry.Meaning;

    public override string Kind => Meaning switch
    {
        Given => "parameter",
        Tabulated => "table",
        _ => "property",
    };

    public override string FullName => entry.Of is null ? Name : $"{Name} of {entry.Of}";

    public override Location DefinedAt => entry.Location;

    Symbol IValueSymbol.Symbol => this;
}

/// <summary>One entry of a verb: what it means between two concepts.</summary>
internal sealed class VerbSymbol(RelationEntry entry, Layer home) : DeclaredSymbol(entry.Verb, home)
{
    public RelationEntry Entry => entry;

    public override string Kind => "relation";

    public override string FullName => $"{entry.Subject} {Name} {entry.Object}";
}

internal sealed class TemplateSymbol(TemplateSyntax syntax, Layer home) : DeclaredSymbol(syntax.Name, home)
{
    public TemplateSyntax Syntax => syntax;

    public IReadOnlyList<ParameterSymbol> Parameters =>
        field ??= [.. syntax.Parameters.Select(parameter => new ParameterSymbol(parameter, Home))];

    public override string Kind => "template";
}

internal sealed class ItemSymbol(ItemSyntax syntax, string file, Layer home) : DeclaredSymbol(syntax.Id, home)
{
    public ItemSyntax Syntax => syntax;

    /// <summary>Relative to the pack's folder.</summary>
    public string File => file;

    public override string Kind => "item";
}

/// <summary>A symbol that only one template or sentence can name.</summary>
internal abstract class LocalSymbol(Name declaration, Layer home) : DeclaredSymbol(declaration, home);

internal sealed class ParameterSymbol(Name declaration, Layer home) : LocalSymbol(declaration, home)
{
    public override string Kind => "parameter";
}

/// <summary>The name that <c>as</c> gives to an element.</summary>
internal sealed class AliasSymbol(Name declaration, Layer home) : LocalSymbol(declaration, home)
{
    public override string Kind => "alias";
}
