using System.Xml.Linq;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Schema;
using static RuleCompiler.Language.Ids.IdsDocument;

namespace RuleCompiler.Language.Ids;

/// <summary>Turns one specification into rules, each with its sentence.</summary>
internal sealed class SpecificationBinder(
    IdsDocument document, XElement applicability, XElement? requirements, string? instructions)
{
    private readonly RestrictionReader _parameters = new(document);

    public IEnumerable<(string Wording, BoundRule Rule)> Sentences()
    {
        document.Allow(applicability, FacetBinder.Names, "minOccurs", "maxOccurs");
        var cardinality = ReadCardinality();
        var entity = document.Child(applicability, "entity");
        var className = entity is null ? null : _parameters.Read(entity, "name");
        var families = ApplicableClass.Of(className, entity ?? applicability, document).ConvertAll(Bind);
        foreach (var family in families)
        {
            var subjects = (families.Count == 1 ? "element" : family.Element.Class.Name) + family.Selection;
            var demands = family.Demands;
            if (cardinality == Cardinalities.Prohibited)
            {
                if (demands.Count > 0)
                {
                    const string What = "a prohibited specification with requirements, to which IDS 1.0 gives no meaning. "
                        + "Remove them, or move them to the applicability";
                    document.Report(IdsDiagnostics.Unsupported(document.At(requirements!), What));
                }

                var absent = new NamedFormula("", family.Element, Formula.False, $"is prohibited{Aside(instructions)}");
                yield return ($"There is no {subjects}.", family.Rule(RuleKind.None, absent));
            }
            else if (demands.Count > 0 || cardinality == Cardinalities.Optional)
            {
                var words = demands.Count == 0 ? "is allowed" : string.Join(", and ", demands.Select(demand => demand.Clause));
                yield return ($"Every {subjects} {words}.", family.Rule(RuleKind.Every, Formula.All(demands)));
            }
        }

        if (cardinality == Cardinalities.Required)
        {
            yield return ($"There is an element{families[0].Selection}.", Existence(families));
        }
    }

    private static string Aside(string? instructions) => instructions is null ? "" : $" ({instructions.ReplaceLineEndings(" ")})";

    // A variable ranges over one class, so the question about several is put to the model's project.
    private static BoundRule Existence(List<Family> families)
    {
        if (families is [var only])
        {
            return only.Rule(RuleKind.Some, Formula.False);
        }

        var project = new Variable("project", "Project", IfcVocabulary.Find("Project")!);
        var scopes = families.Select(family => new Scope([new(family.Element)], family.Condition));
        var anyExists = Formula.Any(scopes.Select(scope => new Existential(scope)));
        return new(RuleKind.Some, [new(project)], project, anyExists, Formula.False);
    }

    private string? ReadCardinality()
    {
        static bool IsRequired(XElement facet) => TextOf(facet, "cardinality") is null or Cardinalities.Required;

        foreach (var facet in applicability.Elements().Where(each => !IsRequired(each)))
        {
            document.Invalid(facet, "only a requirement can be optional or prohibited.");
        }

        if (TextOf(applicability, "maxOccurs") == "1")
        {
            document.Explain(applicability, "A maxOccurs of 1 is read as unbounded, as IDS does not count the elements.");
        }

        return Cardinalities.Read(applicability, document);
    }

    private Family Bind(IfcClass ifcClass)
    {
        var element = new Variable("subject", ifcClass.Name, ifcClass);
        var binder = new FacetBinder(document, _parameters, element);
        var facets = applicability.Elements().Select(binder.Bind).OfType<BoundFacet>().ToList();
        var selection = facets.Count == 0 ? "" : $" with {string.Join(" and ", facets.Select(facet => facet.Wording))}";
        return new(element, selection, Formula.All(facets.Select(facet => facet.Matches)), Demands(binder, element));
    }

    private List<NamedFormula> Demands(FacetBinder binder, Variable element)
    {
        if (requirements is not null)
        {
            document.Allow(requirements, FacetBinder.Names, "description");
        }

        List<NamedFormula> demands = [];
        foreach (var written in requirements?.Elements() ?? [])
        {
            if (binder.Bind(written) is { } facet && Demand(written, facet) is var (words, formula))
            {
                var aside = Aside(TextOf(written, "instructions") ?? instructions);
                demands.Add(new(words, element, formula, words) { Evidence = new(facet.Exists.Source, aside) });
            }
        }

        return demands;
    }

    private (string Wording, Formula Formula)? Demand(XElement written, BoundFacet facet)
    {
        switch (TextOf(written, "cardinality"))
        {
            case null or Cardinalities.Required:
                return ($"must have {facet.Wording}", facet.Matches);
            case Cardinalities.Prohibited:
                return ($"must not have {facet.Wording}", new Not(facet.Matches));
            case Cardinalities.Optional:
                if (written.Name.LocalName == "partOf")
                {
                    document.Explain(written, "An optional 'partOf' is read as met by an element with no whole of that class.");
                }

                return ($"must have {facet.Wording}, or none", Formula.Any(new Not(facet.Exists), facet.Matches));
            case var other:
                document.Invalid(written, $"'{written.Name.LocalName}' cannot have the cardinality '{other}'.");
                return null;
        }
    }

    /// <summary>The specification as it applies to the classes that have one common ancestor.</summary>
    private sealed record Family(Variable Element, string Selection, Formula Condition, List<NamedFormula> Demands)
    {
        public BoundRule Rule(RuleKind kind, Formula requirement) => new(kind, [new(Element)], Element, Condition, requirement);
    }
}
