using System.Runtime.CompilerServices;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Step;

/// <summary>An indexed model. Values are decoded from the mapped text when they are asked for, on any thread.</summary>
internal sealed class StepFile : IDisposable
{
    private readonly IndexEntry[] _entries;
    private readonly IdLookup _ids;
    private readonly SchemaEntity[] _entities;
    private readonly int[][] _ordinalsByClass;

    /// <summary>Indexes <paramref name="text"/>, and takes it over if that succeeds.</summary>
    /// <param name="name">The model's name in the graph and in reports.</param>
    /// <param name="text">The file.</param>
    /// <param name="schema">The schema to read by, in place of the one that the header names.</param>
    /// <param name="limits">What bounds all work on the model.</param>
    /// <param name="blockLength">The bytes that one thread scans at a time.</param>
    /// <param name="cancellation">Stops the scan.</param>
    public StepFile(
        string name, MappedText text, IfcSchema? schema = null, Limits? limits = null,
        int blockLength = StepScanner.DefaultBlockLength, CancellationToken cancellation = default)
    {
        Name = name;
        Text = text;
        Warnings = new(name);
        Limits = limits ?? Limits.Default;
        var header = StepHeader.Read(text);
        Schema = schema is null ? ChooseSchema(header.SchemaName) : ChooseSchema(header.SchemaName, schema);
        var classes = new ClassNames();
        var entries = StepScanner.Scan(text, header.End, classes, blockLength, cancellation);
        _entries = entries.Array!;
        Count = entries.Count;
        if (Count == 0)
        {
            throw text.Error(header.End, "the model is empty: its data section holds no instance");
        }

        (_ids, _ordinalsByClass) = Workers.Both(() => new IdLookup(entries), () => GroupByClass(entries, classes.All.Count));
        if (_ids.RepeatedId is { } id)
        {
            var repeat = entries.Last(entry => entry.Id == id);
            throw text.Error(repeat.Offset, $"#{id} is defined twice, so references are ambiguous");
        }

        _entities = [.. classes.All.Select(ResolveClass)];
    }

    public string Name { get; }

    public MappedText Text { get; }

    public IfcSchema Schema { get; }

    public WarningLog Warnings { get; }

    public Limits Limits { get; }

    /// <summary>How deep lists, placements and other recursive structures may go.</summary>
    public Limit MaxNesting => Limits.Nesting;

    public int Count { get; }

    public StepInstance? Find(long id) => _ids.Find(id) is >= 0 and var ordinal ? new(this, ordinal) : null;

    /// <summary>The instances of an entity and its subtypes, in the order of the file.</summary>
    public IEnumerable<StepInstance> InstancesOf(string entityName) => Instances(entity => entity.IsA(entityName));

    /// <summary>The instances whose entity passes a test, in the order of the file.</summary>
    public IEnumerable<StepInstance> Instances(Func<SchemaEntity, bool> wanted)
    {
        List<int> ordinals = [];
        for (var number = 0; number < _entities.Length; number++)
        {
            if (_ordinalsByClass[number].Length > 0 && wanted(_entities[number]))
            {
                ordinals.AddRange(_ordinalsByClass[number]);
            }
        }

        ordinals.Sort();
        foreach (var ordinal in ordinals)
        {
            yield return new(this, ordinal);
        }
    }

    public ref readonly IndexEntry EntryAt(int ordinal) => ref _entries[ordinal];

    public SchemaEntity EntityAt(int ordinal) => _entities[_entries[ordinal].Class];

    public void Dispose() => Text.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[][] GroupByClass(ReadOnlySpan<IndexEntry> entries, int classCount)
    {
        var counts = new int[classCount];
        foreach (ref readonly var entry in entries)
        {
            counts[entry.Class]++;
        }

        var groups = Array.ConvertAll(counts, count => new int[count]);
        for (var ordinal = entries.Length - 1; ordinal >= 0; ordinal--)
        {
            var number = entries[ordinal].Class;
            groups[number][--counts[number]] = ordinal;
        }

        return groups;
    }

    private IfcSchema ChooseSchema(string declared)
    {
        var schema = IfcSchema.Nearest(declared)
            ?? throw new RuleCompilerException(
                $"{Text.Path}: this is a STEP file of the schema '{declared}', not an IFC model; --schema reads other schemas.");
        if (!IfcSchema.IsShipped(declared))
        {
            Warnings.Add(Faults.NearSchema(declared, schema.Name));
        }

        return schema;
    }

    /// <summary>Linked files may differ, so one of a shipped release keeps it unless the given schema is its variant.</summary>
    private IfcSchema ChooseSchema(string declared, IfcSchema given)
    {
        // An object identifier in braces may follow the name.
        if (declared.Split('{')[0].Trim().Equals(given.Name, StringComparison.OrdinalIgnoreCase))
        {
            return given;
        }

        var own = IfcSchema.IsShipped(declared) ? IfcSchema.Nearest(declared) : null;
        var schema = own is not null && (!given.IsIfc || (IfcSchema.Nearest(given.Name) ?? own) != own) ? own : given;
        Warnings.Add(Faults.NearSchema(declared, schema.Name));
        return schema;
    }

    /// <summary>
    /// Reads the instances of an unknown class as the entity that is given for its name, if one is. Call it first.
    /// </summary>
    public void Adopt(Func<string, SchemaEntity?> entityFor)
    {
        foreach (var (number, unknown) in _entities.Index().Where(entity => entity.Item.Attributes.Count == 0).ToList())
        {
            if (entityFor(unknown.Name) is { } entity)
            {
                _entities[number] = entity;
                Warnings.Withdraw(Faults.UnknownClass(unknown.Name));
            }
        }
    }

    private SchemaEntity ResolveClass(string name, int number)
    {
        if (Schema.FindEntity(name) is { } entity)
        {
            return entity;
        }

        var borrowed = IfcSchema.Shipped.Select(other => other.FindEntity(name)).FirstOrDefault(found => found is not null);
        var fault = borrowed is null
            ? Faults.UnknownClass(name.Length == 0 ? "an instance of several entities" : name)
            : Faults.BorrowedClass(borrowed.Name, Schema.Name);
        foreach (var ordinal in _ordinalsByClass[number])
        {
            Warnings.Add(fault, _entries[ordinal].Id);
        }

        return borrowed ?? new(name, parent: null, attributes: []);
    }
}
