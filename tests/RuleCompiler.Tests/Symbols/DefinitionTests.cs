using System.Diagnostics;
using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Symbols;

public sealed class DefinitionTests
{
    private const string Map = """
        concepts:
          Hall: { is: Space, where: Hall has Door }
        properties:
          doors: { of: Space, formula: count of (Door where Space has Door) }
        """;

    private const string Rules = """
        Item A Every Hall its doors > 1.
        Item B Every Hall its doors < 9.
        """;

    private readonly BoundPack _pack = PackCompiler.Bind(TestPack.Of(Rules, Map), new(), new())!;

    [Fact]
    public void Rules_share_the_bound_definitions_of_the_symbols_that_they_use()
    {
        var rules = PackBinder.BindRules(_pack.Pack.Layer, _pack.Compilation).ToList();

        var definitions = rules.ConvertAll(
            rule => rule.Rule.Violations.DescendantsAndSelf().OfType<IDefinitionUse>().Select(use => use.Definition).ToList());

        Assert.Equal(["Hall", "doors"], definitions[0].Select(definition => definition.Symbol.Name));
        Assert.Equal(definitions[0], definitions[1]);
    }

    [Fact]
    public void Each_use_is_written_out_with_variables_of_its_own()
    {
        var nodes = _pack.Rules.SelectMany(rule => rule.Rule.Violations.DescendantsAndSelf()).ToList();

        Assert.Empty(nodes.OfType<IDefinitionUse>());
        Assert.Equal(4, nodes.OfType<Related>().Select(related => related.Target).Distinct().Count());
    }

    [Fact]
    public void A_mistake_in_a_definition_drops_every_rule_that_uses_it()
    {
        var pack = TestPack.Of(Rules, Map.Replace("Hall has Door", "its nonsense > 1", StringComparison.Ordinal));

        Assert.Empty(PackCompiler.Bind(pack, new(), new())!.Rules);
    }

    [Fact]
    public void A_new_kind_of_node_has_no_fingerprint_until_it_is_given_one() =>
        Assert.Throws<UnreachableException>(() => Fingerprint.Of(new Novelty()));

    private sealed record Novelty() : Atom("")
    {
        public override Node Rewrite(IRewriter rewriter) => this;
    }
}
