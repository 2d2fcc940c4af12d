using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>
/// Binds a measure of routes. The worst point of a room depends on all the targets together, so it is one value of the subject,
/// and the target is a concept and never a single element.
/// </summary>
internal sealed class RouteBinder(BindingContext context, Elements elements)
{
    private readonly ElementBinder _elements = new(context, elements);

    public BoundValue? Bind(RouteSyntax syntax)
    {
        var subject = _elements.Subject(syntax.From, syntax.Excerpt);
        if (DestinationOf(syntax) is not { } destination || subject is null)
        {
            return null;
        }

        var source = ValueSource.Route(KeywordPhrases.Routes[syntax.Phrase], destination.Key);
        var unit = Unit.Si(Catalog.Find(source)!.Dimension);
        var name = $"{syntax.Phrase} to {destination.Wording}";
        var property = new Property(name, ValueKind.Number, unit, [source], CanBeList: false, Default: null, Table: [])
        {
            Destination = destination,
        };
        var side = new Side(new PropertyRead(subject.Variable, property), name, subject.Variable);
        return new(side, unit.Dimension, unit, syntax.Excerpt.Location);
    }

    private Destination? DestinationOf(RouteSyntax syntax)
    {
        if (_elements.RouteTarget(syntax.To, syntax.Phrase) is not { } concept)
        {
            return null;
        }

        var member = concept.NewVariable(null);
        var members = new Scope([new Domain(member)], DefinitionWriter.WriteOut(context.Definitions.Membership(member, concept)));
        if (!context.Expansion.Allows(members))
        {
            return null;
        }

        if (members.DescendantsAndSelf().OfType<PropertyRead>().FirstOrDefault(read => read.Property.Destination is not null)
            is { } route)
        {
            var at = context.Blame(syntax.To.Concept.Location);
            context.Report(BindingDiagnostics.TargetNeedsRoute(at, concept.Name, route.Property.Name));
            return null;
        }

        if (members.DescendantsAndSelf().OfType<ProjectValue>().FirstOrDefault() is { } parameter)
        {
            var at = context.Blame(syntax.To.Concept.Location);
            context.Report(TableDiagnostics.TargetNeedsParameter(at, concept.Name, parameter.Name));
            return null;
        }

        return new(concept.Name, members);
    }
}
