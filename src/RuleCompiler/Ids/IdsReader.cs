using System.Xml.Linq;
using RuleCompiler.Binding;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Diagnostics;
using RuleCompiler.Logic;
using RuleCompiler.Syntax;
using RuleCompiler.Text;

namespace RuleCompiler.Ids;

/// <summary>The second front end: from an IDS 1.0 file to bound rules, an item for each specification.</summary>
internal sealed class IdsReader(SourceText source, DiagnosticBag diagnostics)
{
    private readonly IdsDocument _document = new(source, diagnostics);

    public IReadOnlyList<PackRule> Read()
    {
        if (_document.Load() is not { } root)
        {
            return [];
        }

        _document.Allow(root, ["info", "specifications"]);
        if (_document.Child(root, "specifications", isRequired: true) is not { } list)
        {
            return [];
        }

        _document.Allow(list, ["specification"]);
        var specifications = list.Elements(IdsDocument.Ids + "specification").ToList();
        if (specifications.Count == 0)
        {
            _document.Invalid(list, "there is no 'specification'.");
        }

        return [.. specifications.Zip(ItemIds(specifications), Rules).SelectMany(rules => rules)];
    }

    private static string? Text(XElement element, string attribute) =>
        element.Attribute(attribute)?.Value.Trim() is { Length: > 0 } text ? text : null;

    private static string Aside(string? instructions) => instructions is null ? "" : $" ({instructions.ReplaceLineEndings(" ")})";

    private static string Spell(string text) =>
        string.Concat(text.Select(c => char.IsLetterOrDigit(c) || c is '.' or '-' ? c : '_'));

    /// <summary>The file's name, and the identifiers if they tell all specifications apart, or else their numbers.</summary>
    private IEnumerable<string> ItemIds(List<XElement> specifications)
    {
        var identifiers = specifications.Select(each => Text(each, "identifier")).OfType<string>().Select(Spell)
            .Distinct(Name.Comparer).ToList();
        var stem = Spell(Path.GetFileNameWithoutExtension(source.Path));
        return identifiers.Count == specifications.Count
            ? identifiers.Select(identifier => $"{stem}.{identifier}")
            : Enumerable.Range(1, specifications.Count).Select(number => $"{stem}.{number}");
    }

    private IEnumerable<PackRule> Rules(XElement specification, string id)
    {
        _document.Allow(
            specification, ["applicability", "requirements"], "name", "ifcVersion", "identifier", "description", "instructions");
        var at = _document.At(specification);
        var instructions = Text(specification, "instructions");
        string?[] texts = [Text(specification, "name"), Text(specification, "description"), instructions];
        var item = new ItemSyntax(new(id, at), string.Join(" | ", texts.OfType<string>()), Severity.Error, []);
        if (_document.Child(specification, "applicability", isRequired: true) is not { } applicability)
        {
            return [];
        }

        return
            from each in Sentences(applicability, _document.Child(specification, "requirements"), instructions).Index()
            let words = each.Item.Words.ReplaceLineEndings(" ")
            select new PackRule($"{id}-{each.Index + 1}", item, words, source.Path, at, each.Item.Rule);
    }

    private IEnumerable<(string Words, BoundRule Rule)> Sentences(
        XElement applicability, XElement? requirements, string? instructions)
    {
        _document.Allow(applicability, FacetBinder.Names, "minOccurs", "maxOccurs");
        var (parameters, entity) = (new RestrictionReader(_document), _document.Child(applicability, "entity"));
        var className = entity is null ? null : parameters.Read(entity, "name");
        var ifcClass = ApplicableClass.Of(className, entity ?? applicability, _document);
        var element = new Variable("subject", ifcClass.Name, ifcClass);
        var binder = new FacetBinder(_document, parameters, element);
        foreach (var facet in applicability.Elements().Where(facet => Text(facet, "cardinality") is not (null or "required")))
        {
            _document.Invalid(facet, "only a requirement can be optional or prohibited.");
        }

        var facets = applicability.Elements().Select(binder.Bind).OfType<Facet>().ToList();
        var subjects = facets.Count == 0
            ? "element"
            : $"element with {string.Join(" and ", facets.Select(facet => facet.Words))}";
        var condition = Formula.All(facets.Select(facet => facet.Matches));
        BoundRule Rule(RuleKind kind, Formula requirement) => new(kind, [new(element)], element, condition, requirement);

        var demands = Demands(requirements, binder, element, instructions);
        var (least, most) = (Text(applicability, "minOccurs") ?? "1", Text(applicability, "maxOccurs") ?? "unbounded");
        if ((least, most) is not (("0" or "1", "1" or "unbounded") or ("0", "0")))
        {
            _document.Invalid(applicability, "minOccurs and maxOccurs must be 1 and unbounded, 0 and unbounded, or 0 and 0.");
        }

        if (most == "0")
        {
            if (demands.Count > 0)
            {
                _document.Invalid(requirements!, "a prohibited specification has no requirements.");
            }

            var absent = new Defined("", element, Formula.False, $"is prohibited{Aside(instructions)}");
            yield return ($"There is no {subjects}.", Rule(RuleKind.None, absent));
            yield break;
        }

        if (demands.Count > 0 || least == "0")
        {
            var words = demands.Count == 0 ? "is allowed" : string.Join(", and ", demands.Select(demand => demand.Clause));
            yield return ($"Every {subjects} {words}.", Rule(RuleKind.Every, Formula.All(demands)));
        }

        if (least == "1")
        {
            yield return ($"There is an {subjects}.", Rule(RuleKind.Some, Formula.False));
        }
    }

    private List<Defined> Demands(XElement? requirements, FacetBinder binder, Variable element, string? instructions)
    {
        if (requirements is not null)
        {
            _document.Allow(requirements, FacetBinder.Names, "description");
        }

        List<Defined> demands = [];
        foreach (var written in requirements?.Elements() ?? [])
        {
            if (binder.Bind(written) is { } facet && Demand(written, facet) is var (words, formula))
            {
                var aside = Aside(Text(written, "instructions") ?? instructions);
                demands.Add(new(words, element, formula, words) { Evidence = new(facet.Exists.Source, aside) });
            }
        }

        return demands;
    }

    private (string Words, Formula Formula)? Demand(XElement written, Facet facet)
    {
        switch (Text(written, "cardinality"))
        {
            case null or "required":
                return ($"must have {facet.Words}", facet.Matches);
            case "prohibited":
                return ($"must not have {facet.Words}", new Not(facet.Matches));
            case "optional" when written.Name.LocalName != "partOf":
                return ($"must have {facet.Words}, or none", Formula.Any(new Not(facet.Exists), facet.Matches));
            case var other:
                _document.Invalid(written, $"'{written.Name.LocalName}' cannot have the cardinality '{other}'.");
                return null;
        }
    }
}
