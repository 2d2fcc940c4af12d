using System.Globalization;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Prolog;

/// <summary>Writes the facts of one file's instances.</summary>
internal sealed class InstanceWriter(PrologText text, PrologTerms terms)
{
    private readonly Dictionary<SchemaEntity, List<DirectRelation>> _relations = [];
    private readonly Dictionary<string, string> _predicates = [];
    private readonly HashSet<(string Predicate, int From, int To)> _related = [];

    /// <summary>The entities of the instances written so far.</summary>
    public IEnumerable<SchemaEntity> Entities => _relations.Keys;

    public void Write(StepInstance instance)
    {
        var constant = terms.Constant(instance);
        if (instance.Entity.Name.Length > 0)
        {
            Write(constant, instance.Entity, instance.Entity.Attributes, instance.Values);
            WriteRelations(instance);
            return;
        }

        foreach (var (entity, values) in ComplexInstance.Parts(instance))
        {
            Write(constant, entity, [.. entity.Attributes.Where(attribute => attribute.Owner == entity.Name)], values);
        }
    }

    private void Write(string constant, SchemaEntity entity, IReadOnlyList<SchemaAttribute> attributes, StepValue values)
    {
        if (!_relations.ContainsKey(entity))
        {
            _relations[entity] = DirectRelation.Of(entity);
        }

        text.Fact(terms.Class(entity.Name), constant);
        var place = 0;
        foreach (var value in values)
        {
            var attribute = place < attributes.Count ? attributes[place] : null;
            place++;
            var name = attribute?.Name ?? string.Create(CultureInfo.InvariantCulture, $"Attribute{place}");
            var predicate = _predicates.GetValueOrDefault(name) ?? (_predicates[name] = PrologNames.OfAttribute(name));
            WriteAttribute(predicate, constant, value, attribute?.Type);
        }
    }

    private void WriteAttribute(string predicate, string constant, StepValue value, SchemaType? type)
    {
        if (value.Kind == StepKind.Typed)
        {
            text.Fact("step_value_type", constant, predicate, terms.TypeOf(value));
            value = value.Untyped;
            type = null;
        }

        if (value.Kind == StepKind.List && value[0].Kind == StepKind.Reference)
        {
            foreach (var item in value)
            {
                WriteValue(item);
            }
        }
        else
        {
            WriteValue(value);
        }

        void WriteValue(StepValue single)
        {
            if (terms.Of(single, type) is { } term)
            {
                text.Fact(predicate, constant, term);
            }
        }
    }

    private void WriteRelations(StepInstance relationship)
    {
        foreach (var (predicate, from, to) in _relations[relationship.Entity])
        {
            var targets = relationship.Values[to.Index].AsInstances();
            foreach (var source in relationship.Values[from.Index].AsInstances())
            {
                foreach (var target in targets.Where(target => _related.Add((predicate, source.Ordinal, target.Ordinal))))
                {
                    text.Fact(predicate, terms.Constant(source), terms.Constant(target));
                }
            }
        }
    }
}
