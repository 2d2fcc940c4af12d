using System.Globalization;
using System.Text;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Prolog;

internal sealed record FactSummary(long Instances, long Facts, IReadOnlyList<ModelWarning> Warnings);

/// <summary>Writes every instance of some models as the Prolog facts that docs/logic-facts.md describes.</summary>
internal static class FactWriter
{
    public static FactSummary Write(
        IReadOnlyList<string> paths, Stream output, IfcSchema? schema = null, Limits? limits = null,
        CancellationToken cancellation = default)
    {
        using var files = LinkedFiles.Open(paths, schema, limits, cancellation);
        using var writer = new StreamWriter(output, Encoding.ASCII, 1 << 16, leaveOpen: true);
        var text = new PrologText(writer);
        List<SchemaEntity> entities = [];
        foreach (var (index, file) in files.All.Index())
        {
            var suffix = files.All.Count > 1 ? string.Create(CultureInfo.InvariantCulture, $"_m{index + 1}") : "";
            text.Fact("step_model", PrologText.Atom(file.Name), PrologText.Atom(file.Schema.Name), PrologText.Atom(suffix));
            var instances = new InstanceWriter(text, new(suffix));
            for (var ordinal = 0; ordinal < file.Count; ordinal++)
            {
                cancellation.ThrowIfCancellationRequested();
                instances.Write(new(file, ordinal));
            }

            entities.AddRange(instances.Entities);
        }

        WriteClasses(text, entities);
        var warnings = files.All.SelectMany(file => file.Warnings.ToList());
        return new(files.All.Sum(file => (long)file.Count), text.Count, [.. warnings]);
    }

    private static void WriteClasses(PrologText text, List<SchemaEntity> entities)
    {
        foreach (var entity in entities.DistinctBy(Name))
        {
            text.Fact("step_entity", Name(entity), PrologText.Atom(entity.Name));
        }

        var pairs = entities.SelectMany(entity => SelfAndAncestors(entity).Select(kind => (Name(entity), Name(kind))));
        foreach (var (name, kind) in pairs.Distinct())
        {
            text.Fact("step_kind_of", name, kind);
        }
    }

    private static string Name(SchemaEntity entity) => PrologNames.OfClass(entity.Name);

    private static List<SchemaEntity> SelfAndAncestors(SchemaEntity entity)
    {
        List<SchemaEntity> found = [entity];
        HashSet<SchemaEntity> seen = [entity];
        for (var i = 0; i < found.Count; i++)
        {
            found.AddRange(found[i].OtherParents.Prepend(found[i].Parent).OfType<SchemaEntity>().Where(seen.Add));
        }

        return found;
    }
}
