using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Step;

/// <summary>A handle on one instance of a file.</summary>
/// <param name="File">The file.</param>
/// <param name="Ordinal">Its place among the file's instances, from 0.</param>
internal readonly record struct StepInstance(StepFile File, int Ordinal)
{
    public long Id => File.EntryAt(Ordinal).Id;

    public SchemaEntity Entity => File.EntityAt(Ordinal);

    /// <summary>The values of its attributes, as a list.</summary>
    public StepValue Values => new(this, File.EntryAt(Ordinal).Offset, File.EntryAt(Ordinal).Length);

    /// <summary>An attribute's value, which is unset if the entity has no such attribute in this schema.</summary>
    public StepValue this[string attribute] =>
        Entity.FindAttribute(attribute) is { } found ? Values[found.Index] : StepValue.UnsetIn(this);

    public bool IsA(string entityName) => Entity.IsA(entityName);

    public void Warn(Fault fault) => File.Warnings.Add(fault, Id);

    /// <summary>The depth one level further into a recursive structure. Refuses the model past the limit.</summary>
    public int Deeper(int depth) =>
        Nesting.CanGoDeeper(depth, File.MaxNesting) ? depth + 1 : throw Error($"is {Nesting.Excess(depth, File.MaxNesting)}");

    /// <summary>Refuses the model at this instance's line, for a cause that reads on from its id.</summary>
    public RuleCompilerException Error(string cause) => File.Text.Error(File.EntryAt(Ordinal).Offset, $"#{Id} {cause}");

    public override int GetHashCode() => Ordinal;

    public override string ToString() => $"#{Id}={Entity.Name}";
}
