using System.Runtime.CompilerServices;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Keeps what is worked out from a shape for as long as the shape lives. Threads that race may both work.</summary>
internal sealed class PerShape<T>(Func<Shape, T> work)
{
    private readonly ConditionalWeakTable<Shape, StrongBox<T>> _known = [];

    public T Of(Shape shape) =>
        (_known.TryGetValue(shape, out var known) ? known : _known.GetOrAdd(shape, new StrongBox<T>(work(shape)))).Value!;
}
