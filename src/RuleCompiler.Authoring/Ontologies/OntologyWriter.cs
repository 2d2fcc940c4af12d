using System.Diagnostics;
using System.Globalization;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Units;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Rdf;
using RuleCompiler.Schema;

namespace RuleCompiler.Authoring.Ontologies;

/// <summary>A pack's vocabulary as OWL. Every term is declared where it is first used.</summary>
internal sealed class OntologyWriter
{
    private const string Rdfs = Namespaces.Rdfs;
    private const string Owl = Namespaces.Owl;

    private readonly SemanticModel _model;
    private readonly string _base;
    private readonly List<Statement> _statements = [];
    private readonly HashSet<string> _declared = [];
    private int _restrictions;

    private OntologyWriter(Bundle bundle)
    {
        _model = SemanticModel.Of(bundle);
        _base = $"urn:rulecompiler:pack:{Iris.Escape(bundle.Name)}";
    }

    public static IEnumerable<Statement> Describe(Bundle bundle) => Workers.Run(() =>
    {
        var writer = new OntologyWriter(bundle);
        writer.Write(bundle);
        return writer._statements.Distinct().GroupBy(statement => statement.Subject).SelectMany(about => about);
    });

    private void Write(Bundle bundle)
    {
        Declare(_base, "Ontology", bundle.Title ?? bundle.Name);
        Add(_base, Owl + "versionInfo", RdfTerm.OfText(bundle.Version));
        foreach (var concept in _model.Vocabulary().OfType<ConceptSymbol>())
        {
            ClassOf(_model.ConceptOf(concept)!);
        }

        foreach (var property in _model.Vocabulary().OfType<PropertySymbol>())
        {
            Describe(property);
        }

        foreach (var node in _model.Rules.SelectMany(rule => rule.Rule.Violations.DescendantsAndSelf()))
        {
            (node as Scope)?.Domains.ToList().ForEach(domain => ClassOf(domain.Variable.Class));
            _ = node switch
            {
                InstanceOf test => ClassOf(test.Class),
                PropertyRead { Property: var property } when IsAttribute(property) => PropertyOf(property),
                Related related => Verb(related.Verb),
                _ => null,
            };
        }

        foreach (var relation in _model.Layer.Relations.SelectMany(entries => entries, (_, verb) => verb.Entry))
        {
            var path = Fingerprint.Of(relation.Path!);
            Annotate(Verb(relation.Verb.Text), "relates", $"{relation.Subject} to {relation.Object} by {path}");
        }
    }

    private static bool IsAttribute(Property property) =>
        property.Sources is [{ Kind: SourceKind.Attribute } only] && only.Name == property.Name;

    private string ClassOf(IfcClass ifcClass)
    {
        var iri = Iris.Class(ifcClass.Name);
        if (Declare(iri, "Class", $"Ifc{ifcClass.Name}") && ifcClass.Parent is { } parent)
        {
            Add(iri, Rdfs + "subClassOf", RdfTerm.OfIri(ClassOf(parent)));
        }

        return iri;
    }

    private string ClassOf(Concept concept)
    {
        if (concept is not { Symbol: ConceptSymbol { Entry: var entry, Home: var home }, Base: { } parent } || entry.IsClass)
        {
            SeeAlso(ClassOf(concept.Class), concept.Entry?.Uri);
            return ClassOf(concept.Class);
        }

        // A concept that narrows the one it hides has the same name, so each pack's concepts have a namespace of their own.
        var iri = $"urn:rulecompiler:pack:{Iris.Escape(home.PackName)}:concept:{Iris.Escape(concept.Name)}";
        if (Declare(iri, "Class", concept.Name))
        {
            Add(iri, Rdfs + "subClassOf", RdfTerm.OfIri(ClassOf(parent)));
            Annotate(iri, "where", entry.Where?.Excerpt.Render());
            SeeAlso(iri, entry.Uri);
            foreach (var characteristic in _model.Membership(concept.NewVariable(), concept).Split())
            {
                Restrict(iri, characteristic);
            }
        }

        return iri;
    }

    /// <summary>A condition that fixes one value is also said in OWL's own terms.</summary>
    private void Restrict(string concept, Formula characteristic)
    {
        if (characteristic
            is Comparison { Operator: Operator.Equal, Left.Term: PropertyRead read, Right: [{ Term: Constant constant }] })
        {
            var restriction = string.Create(CultureInfo.InvariantCulture, $"_:restriction{++_restrictions}");
            Add(concept, Rdfs + "subClassOf", RdfTerm.OfIri(restriction));
            Add(restriction, Iris.Type, RdfTerm.OfIri(Owl + "Restriction"));
            Add(restriction, Owl + "onProperty", RdfTerm.OfIri(PropertyOf(read.Property)));
            Add(restriction, Owl + "hasValue", constant switch
            {
                TextConstant text => RdfTerm.OfText(text.Value),
                NumberConstant number => RdfTerm.OfNumber((number.Value - read.Property.Unit.Offset) / read.Property.Unit.Scale),
                _ => RdfTerm.OfBoolean(constant is BooleanConstant { Value: true }),
            });
        }
    }

    private void Describe(PropertySymbol symbol)
    {
        var entry = symbol.Entry;
        var general = PropertyOf(entry.Name.Text);
        var iri = general;
        if (_model.OwnerOf(symbol) is { } owner)
        {
            Declare(iri = $"{general}.{Iris.Escape(owner.Name)}", "DatatypeProperty", $"{entry.Name} of {owner.Name}");
            Add(iri, Rdfs + "subPropertyOf", RdfTerm.OfIri(general));
            Add(iri, Rdfs + "domain", RdfTerm.OfIri(ClassOf(owner)));
        }

        SeeAlso(iri, entry.Uri);
        switch (entry.Meaning)
        {
            case Stored { Property: var property }:
                Range(iri, property.Kind, property.Unit);
                Annotate(iri, "from", string.Join(", ", property.Sources));
                DescribeMeasures(iri, property);
                break;
            case LookedUp lookedUp:
                Range(iri, ValueKind.Text, null);
                Annotate(iri, "from", string.Join(", ", lookedUp.Places));
                Annotate(iri, "dictionary", lookedUp.Dictionary.Text);
                break;
            case Computed computed:
                Range(iri, computed.Unit is null ? null : ValueKind.Number, computed.Unit);
                Annotate(iri, "formula", computed.Formula.Excerpt.Render());
                break;
            case Tabulated table:
                Range(iri, table.Domain.Kind, table.Domain.Unit);
                Annotate(iri, "formula", table.InWords);
                break;
            case Given given:
                Range(iri, given.Domain.Kind, given.Domain.Unit);
                Annotate(iri, "from", "the project's parameters");
                break;
            case Decided decided:
                Range(iri, ValueKind.Boolean, null);
                Annotate(iri, "formula", decided.Formula.Excerpt.Render());
                break;
            default:
                throw new UnreachableException($"The meaning of {symbol} cannot be described.");
        }
    }

    /// <summary>Names the predicates under which a graph says what was measured for a property, and where.</summary>
    private void DescribeMeasures(string iri, Property property)
    {
        var measured = property.Sources.Where(source => Catalog.Find(source)?.Basis == FactBasis.Building);
        foreach (var source in measured.Select(source => source.Unconditional))
        {
            Link("note", source.NoteIri, source);
            Link("evidence", source.EvidenceIri, source);
        }

        void Link(string annotation, string predicate, ValueSource source)
        {
            Range(Declared(predicate, "DatatypeProperty", $"{annotation} of {source.Name}"), ValueKind.Text, null);
            Add(iri, Declared(Namespaces.Core + annotation, "AnnotationProperty", annotation), RdfTerm.OfIri(predicate));
        }
    }

    private string PropertyOf(Property property)
    {
        if (!IsAttribute(property))
        {
            return PropertyOf(property.Name);
        }

        var iri = property.Sources[0].Iri;
        if (Declare(iri, "DatatypeProperty", property.Name))
        {
            Range(iri, property.Kind, property.Unit);
        }

        return iri;
    }

    private string PropertyOf(string name) => Declared($"{_base}:property:{Iris.Escape(name)}", "DatatypeProperty", name);

    private string Verb(string verb) =>
        Declared($"{_base}:verb:{Iris.Escape(verb.ToLowerInvariant())}", "ObjectProperty", verb.ToLowerInvariant());

    private void Range(string property, ValueKind? kind, Unit? unit)
    {
        if (kind is not null)
        {
            var datatype = kind switch
            {
                ValueKind.Text => Iris.XsdString,
                ValueKind.Number => Iris.XsdDouble,
                _ => Iris.XsdBoolean,
            };
            Add(property, Rdfs + "range", RdfTerm.OfIri(datatype));
        }

        Annotate(property, "unit", unit?.Symbol);
    }

    private void SeeAlso(string term, string? address)
    {
        if (address is not null)
        {
            // Only what is certainly an IRI is written as one.
            var isIri = Uri.TryCreate(address, UriKind.Absolute, out var uri) && !uri.IsFile
                && !uri.AbsoluteUri.Any(c => c <= ' ' || "<>\"{}|^`\\".Contains(c));
            Add(term, Rdfs + "seeAlso", isIri ? RdfTerm.OfIri(uri!.AbsoluteUri) : RdfTerm.OfText(address));
        }
    }

    private void Annotate(string term, string annotation, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            Add(term, Declared(Namespaces.Core + annotation, "AnnotationProperty", annotation), RdfTerm.OfText(text));
        }
    }

    private string Declared(string iri, string kind, string label)
    {
        Declare(iri, kind, label);
        return iri;
    }

    private bool Declare(string iri, string kind, string label)
    {
        var isNew = _declared.Add(iri);
        if (isNew)
        {
            Add(iri, Iris.Type, RdfTerm.OfIri(Owl + kind));
            Add(iri, Rdfs + "label", RdfTerm.OfText(label));
        }

        return isNew;
    }

    private void Add(string subject, string predicate, RdfTerm value) =>
        _statements.Add(new(RdfTerm.OfIri(subject), RdfTerm.OfIri(predicate), value));
}
