using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Values;

/// <summary>Finds the classification references of an element, with their parents and systems. For one thread.</summary>
internal sealed class Classifications(IfcModel model)
{
    private static readonly string[] UpwardAttributes = ["ReferencedSource", "NotationFacets", "Notation", "ItemOf"];

    private readonly Dictionary<int, Lineage> _lineages = [];

    public IEnumerable<(ValueSource Source, string Text)> Of(StepInstance element) =>
        LineagesOf(element).SelectMany(lineage => lineage.Facts);

    /// <summary>An element's own reference hides its type's in the same system.</summary>
    public IEnumerable<Lineage> LineagesOf(StepInstance element)
    {
        var own = model.Classifications[element].Select(Trace).ToList();
        var inherited = model.Types.First(element) is { } type ? model.Classifications[type].Select(Trace) : [];
        return own.Concat(inherited.Where(lineage => !own.Exists(other => other.System == lineage.System)));
    }

    private IEnumerable<StepInstance> Above(StepInstance level) =>
        UpwardAttributes.SelectMany(name => level[name].AsInstances()).Concat(model.ClassificationParents[level]);

    private Lineage Trace(StepInstance reference)
    {
        if (_lineages.TryGetValue(reference.Ordinal, out var known))
        {
            return known;
        }

        string? system = null;
        List<(ValueSource, string)> facts = [];
        foreach (var level in Links.Reach([reference], Above))
        {
            if (level.IsA("IfcClassification"))
            {
                Add(ValueSource.ClassificationSystem, system = ValueReader.TextOf(level["Name"]));
                continue;
            }

            Add(ValueSource.ClassificationName, ValueReader.TextOf(level["Name"]));
            Add(ValueSource.ClassificationCode, ValueReader.TextOf(level["Identification"]));
            Add(ValueSource.ClassificationCode, ValueReader.TextOf(level["ItemReference"]));
            Add(ValueSource.ClassificationName, ValueReader.TextOf(level["Title"]));
            Add(ValueSource.ClassificationCode, ValueReader.TextOf(level["NotationValue"]));
        }

        return _lineages[reference.Ordinal] = new(system, facts);

        void Add(ValueSource source, string? text)
        {
            if (text is not null)
            {
                facts.Add((source, text));
            }
        }
    }

    /// <summary>A reference and its parents, nearest first.</summary>
    public sealed record Lineage(string? System, List<(ValueSource Source, string Text)> Facts)
    {
        public IEnumerable<string> Codes =>
            Facts.Where(fact => fact.Source == ValueSource.ClassificationCode).Select(fact => fact.Text);
    }
}
