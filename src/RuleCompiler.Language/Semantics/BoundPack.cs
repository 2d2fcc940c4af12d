using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Semantics;

/// <summary>A parsed pack and its project's maps, with what binding has found so far.</summary>
internal sealed class BoundPack
{
    private readonly List<PackRule> _rules = [];
    private HashSet<Name> _usedByRules = [];

    /// <param name="pack">The pack.</param>
    /// <param name="projectMaps">A layer for each of the project's own maps.</param>
    /// <param name="diagnostics">Takes the mistakes that binding finds.</param>
    public BoundPack(ParsedPack pack, IReadOnlyList<Layer> projectMaps, DiagnosticBag diagnostics)
    {
        Pack = pack;
        ProjectMaps = projectMaps;
        Compilation = new(diagnostics);
        foreach (var each in pack.Closure)
        {
            each.Layer.Visible = [.. projectMaps, .. each.Closure.Select(visible => visible.Layer)];
        }

        foreach (var map in projectMaps)
        {
            map.Visible = pack.Layer.Visible;
        }

        Compilation.Dictionaries.Layers = pack.Layer.Visible;
    }

    public ParsedPack Pack { get; }

    public IReadOnlyList<Layer> ProjectMaps { get; }

    public Compilation Compilation { get; }

    /// <summary>Those that have no mistake, with their definitions written out.</summary>
    public IReadOnlyList<PackRule> Rules => _rules;

    /// <summary>Binds the pack's rules and writes their definitions out, and then binds what no rule uses of its maps.</summary>
    public BoundPack Bind()
    {
        Compilation.Parameters.Read(Pack.Layer.Visible);
        foreach (var rule in PackBinder.BindRules(Pack.Layer, Compilation))
        {
            _rules.Add(rule with { Rule = DefinitionWriter.WriteOut(rule.Rule) });
        }

        _rules.AddRange(Pack.Layer.Specifications);
        _usedByRules = [.. Compilation.Used];
        foreach (var layer in ProjectMaps.Append(Pack.Layer))
        {
            PackBinder.BindMaps(layer, Compilation);
        }

        return this;
    }

    /// <summary>Whether a rule needs a concept, a template or any entry of a property, directly or through others.</summary>
    public bool IsUsedByRules(DeclaredSymbol symbol) => _usedByRules.Contains(symbol.Declaration);
}
