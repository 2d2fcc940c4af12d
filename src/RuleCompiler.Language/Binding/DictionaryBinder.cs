using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>Gives a property that names a dictionary the words which all the maps of a compilation have put into it.</summary>
internal sealed class DictionaryBinder(Compilation compilation)
{
    private readonly Dictionary<(PropertySymbol, Symbol Concept), Property> _bound = [];

    /// <summary>The project's maps, the pack and all its imports, nearest first.</summary>
    public IReadOnlyList<Layer> Layers { get; set; } = [];

    /// <summary>The property as rules read it, or null if a mistake was reported.</summary>
    public Property? Bind(PropertySymbol symbol, LookedUp meaning, Element subject)
    {
        var element = subject with { Concept = compilation.Glossary.Owner(symbol) ?? subject.Concept };
        var key = (symbol, element.Concept.Symbol);
        if (!_bound.TryGetValue(key, out var property))
        {
            property = compilation.Expansion.Inside(symbol.Declaration, () => BindAnew(symbol, meaning, element));
            if (property is not null)
            {
                _bound[key] = property;
            }
        }

        return property;
    }

    private Property? BindAnew(PropertySymbol symbol, LookedUp meaning, Element element)
    {
        List<ValueSource> sources = [];
        List<DictionaryEntry> replacements = [];
        foreach (var place in meaning.Places)
        {
            if (place.Source is { } source)
            {
                sources.Add(source);
            }
            else if (TextProperty(place.Name, symbol, element) is { } named)
            {
                sources.AddRange(named.Sources);
                replacements.AddRange(named.Table.Select(row => DictionaryReader.Replacement(row.Text, (TextConstant)row.Value)));
            }
            else
            {
                return null;
            }
        }

        if (Find(meaning.Dictionary, symbol.Home) is not { } dictionary)
        {
            return null;
        }

        var words = Layers.Reverse().SelectMany(layer => layer.Dictionaries)
            .Where(part => part.Name.Is(dictionary.Text))
            .SelectMany(part => part.Entries);
        var recognition = Recognition.Of(dictionary.Text, [.. sources.Distinct()], [.. words, .. replacements]);
        var unit = Unit.Si(Dimension.None);
        return new(symbol.Name, ValueKind.Text, unit, [recognition.Fact], CanBeList: true, TextConstant.Empty, Table: [])
        {
            Recognition = recognition,
            IsAlwaysKnown = true,
        };
    }

    private Property? TextProperty(Name name, PropertySymbol user, Element element)
    {
        var value = new ExpressionBinder(new(compilation, user), Elements.About(element)).Property(element, Word.In(user, name));
        if (value?.Term is PropertyRead { Property: { Kind: ValueKind.Text, Recognition: null } property })
        {
            return property;
        }

        if (value is not null)
        {
            compilation.Diagnostics.Add(MapDiagnostics.WrongShape(name.Location, "a text that the model states"));
        }

        return null;
    }

    private Name? Find(Name name, Layer home)
    {
        List<Name> known = [.. home.Visible.SelectMany(layer => layer.Dictionaries, (_, part) => part.Name)];
        var first = known.FindLast(each => each.Is(name.Text));
        if (first is null)
        {
            var unknown = MapDiagnostics.UnknownDictionary(name.Location, name.Text, known.Select(each => each.Text));
            compilation.Diagnostics.Add(unknown.With(home.HintAboutCore));
        }

        return first;
    }
}
