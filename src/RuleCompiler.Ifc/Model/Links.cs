using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Model;

/// <summary>The pairs that one kind of IFC relationship states, in the order of the file.</summary>
internal sealed class Links
{
    private const int End = -1;

    private readonly StepFile _file;

    // Ordinals in plain lists, for which the runtime has precompiled code.
    private readonly List<int> _from;
    private readonly List<int> _to;

    public Links(StepFile file, IEnumerable<(StepInstance From, StepInstance To)> pairs)
        : this(file, [], [])
    {
        foreach (var (from, to) in pairs)
        {
            _from.Add(from.Ordinal);
            _to.Add(to.Ordinal);
        }
    }

    private Links(StepFile file, List<int> from, List<int> to)
    {
        _file = file;
        _from = from;
        _to = to;
    }

    public IEnumerable<(StepInstance From, StepInstance To)> Pairs
    {
        get
        {
            for (var pair = 0; pair < _from.Count; pair++)
            {
                yield return (At(_from[pair]), At(_to[pair]));
            }
        }
    }

    /// <summary>What the pairs lead to, each once.</summary>
    public IEnumerable<StepInstance> Targets
    {
        get
        {
            foreach (var ordinal in new HashSet<int>(_to))
            {
                yield return At(ordinal);
            }
        }
    }

    public Links Inverse => field ??= new(_file, _to, _from);

    private Chains BySource => field ??= new(_from);

    public IEnumerable<StepInstance> this[StepInstance from] => BySource.First(from) is not End and var first ? Chain(first) : [];

    /// <summary>Pairs what each relationship has in one attribute with what it has in another. Either may be a list.</summary>
    public static IEnumerable<(StepInstance From, StepInstance To)> Read(
        StepFile file, string relationship, string from, string to)
    {
        List<StepInstance> sources = [], targets = [];
        long pairs = 0;
        foreach (var instance in file.InstancesOf(relationship))
        {
            targets.Clear();
            sources.Clear();
            instance[from].AddInstancesTo(sources);
            instance[to].AddInstancesTo(targets);
            if ((pairs += (long)sources.Count * targets.Count) > file.Text.Length)
            {
                throw instance.Error("is damaged: its two lists multiply to more pairs than the file has bytes");
            }

            foreach (var source in sources)
            {
                foreach (var target in targets)
                {
                    yield return (source, target);
                }
            }
        }
    }

    /// <summary>The starts and all that any number of steps leads to, each once, nearest first. Cycles end.</summary>
    public static IEnumerable<StepInstance> Reach(
        IEnumerable<StepInstance> starts, Func<StepInstance, IEnumerable<StepInstance>> step)
    {
        HashSet<int> seen = [];
        List<StepInstance> found = [];
        AddNew(starts);
        for (var i = 0; i < found.Count; i++)
        {
            yield return found[i];
            AddNew(step(found[i]));
        }

        void AddNew(IEnumerable<StepInstance> instances)
        {
            foreach (var instance in instances)
            {
                if (seen.Add(instance.Ordinal))
                {
                    found.Add(instance);
                }
            }
        }
    }

    public StepInstance? First(StepInstance from) => BySource.First(from) is not End and var first ? At(_to[first]) : null;

    private StepInstance At(int ordinal) => new(_file, ordinal);

    private IEnumerable<StepInstance> Chain(int first)
    {
        for (var pair = first; pair != End; pair = BySource.Next[pair])
        {
            yield return At(_to[pair]);
        }
    }

    /// <summary>Chains each source's pairs, because a list for each would be most of what extraction allocates.</summary>
    private sealed class Chains
    {
        private readonly Dictionary<int, int> _first = [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Chains(List<int> sources)
        {
            Next = new int[sources.Count];
            for (var pair = sources.Count - 1; pair >= 0; pair--)
            {
                ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(_first, sources[pair], out var exists);
                Next[pair] = exists ? first : End;
                first = pair;
            }
        }

        public int[] Next { get; }

        public int First(StepInstance source) => _first.TryGetValue(source.Ordinal, out var first) ? first : End;
    }
}
