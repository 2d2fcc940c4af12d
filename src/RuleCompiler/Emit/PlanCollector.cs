using System.Diagnostics;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Schema;

namespace RuleCompiler.Emit;

internal static class PlanCollector
{
    private static readonly IfcClass Element = IfcVocabulary.Find("Element")!;
    private static readonly IfcClass Space = IfcVocabulary.Find("Space")!;

    /// <summary>The classes, values and edges that some rules read.</summary>
    public static ExtractionPlan Collect(IEnumerable<BoundRule> rules)
    {
        var plan = new PlanBuilder();
        foreach (var rule in rules)
        {
            AddAll(plan, rule.Violations);
        }

        return plan.Build();
    }

    private static void AddAll(PlanBuilder plan, Scope scope)
    {
        foreach (var node in scope.DescendantsAndSelf())
        {
            Add(plan, node);
            if (Term.CanBeInexact(node))
            {
                plan.ReadRanges();
            }
        }
    }

    private static void Add(PlanBuilder plan, Node node)
    {
        switch (node)
        {
            case Scope scope:
                foreach (var domain in scope.Domains)
                {
                    AddClass(plan, domain.Variable.Class);
                }

                break;
            case InstanceOf test:
                AddClass(plan, test.Class);
                break;
            case PropertyRead read:
                plan.AddClass(read.Variable.Class.Name, SourcesOf(read.Property));
                if (read.Property.Recognition is { } recognition)
                {
                    plan.AddRecognition(recognition);
                }

                if (read.Property.Destination is { } destination && !plan.HasTarget(destination.Key))
                {
                    plan.AddTarget(destination.Key, TargetEmitter.Emit(destination));
                    AddAll(plan, destination.Members);
                }

                break;
            case Precedes:
                // Every plan keeps the GlobalId.
                break;
            case HasRecord recorded:
                plan.AddClass(recorded.Variable.Class.Name, recorded.Source);
                break;
            case Measurement measurement:
                var limit = (measurement as Nearest)?.NeededLimit ?? measurement.Limit;
                plan.AddProximity(new(measurement.Way, measurement.From.Class.Name, measurement.To.Class.Name), limit);
                break;
            case Related related:
                plan.AddEdges(related.Path.Edges);
                foreach (var end in related.Path.Edges.SelectMany(edge => Catalog.Of(edge).Ends))
                {
                    plan.AddClass(end);
                }

                foreach (var proximity in Overlaps(related).Concat(Containments(related)).Concat(Boundaries(related)))
                {
                    plan.AddProximity(proximity);
                }

                foreach (var route in related.GapRoutes)
                {
                    plan.AddClass(route.Candidates);

                    // Only an element that is written has its gaps, and the path can have reached any.
                    if (route is { Prefix: not null, Edge: Edge.IsConnectedTo })
                    {
                        plan.AddClass(Element.Name);
                    }
                }

                break;
            case SharedValue { Within: { } within, Value.Owner: { } subject }:
                Add(plan, within.Holding(subject));
                break;
            case And or Or or Not or NamedFormula or Comparison or HasValue or DifferentElements or Existential:
            case SharedValue { Within: null } or Constant or Arithmetic or Aggregate or Conditional or Extreme or Rounded:
            case ProjectValue or Lookup:
                // These read nothing but what their children do.
                break;
            default:
                throw new UnreachableException($"It is not known what a {node.GetType().Name} reads from a model.");
        }
    }

    /// <summary>A measure that comes after the place where models state it is wanted only where they do not.</summary>
    private static IEnumerable<ValueSource> SourcesOf(Property property) => property.Sources.Select((source, index) =>
        Catalog.Find(source)?.StatedAs is { } stated && property.Sources.Take(index).Contains(stated)
            ? source.AsFallback()
            : source);

    private static void AddClass(PlanBuilder plan, IfcClass ifcClass)
    {
        plan.AddClass(ifcClass.Name);
        for (var declared = ifcClass; declared is { IsExtension: true, Parent: { } parent }; declared = parent)
        {
            plan.AddExtension(declared.Name, parent.Name);
        }
    }

    // In the middle of a longer path, either end of the edge can be any element.
    private static IEnumerable<Proximity> Overlaps(Related related)
    {
        string[] middle = related.Path is Step ? [] : [Element.Name];
        return
            from first in middle.Concat(related.Subject.MemberClasses.Select(each => each.Name))
            from second in middle.Concat(related.Target.MemberClasses.Select(each => each.Name))
            from measure in related.Path.Edges.Select(edge => Catalog.Of(edge).Measure).OfType<ProximityKind>()
            select new Proximity(measure, first, second) { Depth = (related.Path as Step)?.Depth ?? 0 };
    }

    private static IEnumerable<Proximity> Boundaries(Related related) => related.Path
        .GapRoutes(related.Subject.Class, related.Target.Class)
        .Where(route => route.Edge == Edge.HasBoundaryElement)
        .Select(route => new Proximity(ProximityKind.Boundary, Space.Name, route.Candidates));

    private static IEnumerable<Proximity> Containments(Related related)
    {
        var subject = related.Subject.Class;
        var target = related.Target.Class;
        IfcClass[] held = related.Path switch
        {
            var path when !path.Edges.Contains(Edge.IsContaining) => [],
            Step { IsInverse: false } => subject.Overlaps(Space) ? [target] : [],
            Step => target.Overlaps(Space) ? [subject] : [],
            var path => EndsInContainment(path) ? [target] : [Element],
        };
        return held.Where(Element.Overlaps).Select(each => new Proximity(ProximityKind.Containment, Space.Name, each.Name));
    }

    /// <summary>Whether containment is only ever the last step, so that what it reaches is the path's target.</summary>
    private static bool EndsInContainment(EdgePath path) => path switch
    {
        Step step => step is not { Edge: Edge.IsContaining, IsInverse: true },
        Sequence both => !both.First.Edges.Contains(Edge.IsContaining) && EndsInContainment(both.Second),
        Alternative either => EndsInContainment(either.First) && EndsInContainment(either.Second),
        Repetition => !path.Edges.Contains(Edge.IsContaining),
        _ => throw new UnreachableException($"It is not known where a {path.GetType().Name} ends."),
    };
}
