namespace RuleCompiler.Geometry.Primitives;

/// <summary>A branch or a leaf of a <see cref="BoxTree"/>. A branch's first child comes right after it.</summary>
/// <param name="bounds">Around all its items.</param>
/// <param name="link">A branch's second child, or a leaf's first item.</param>
/// <param name="count">How many items in a row a leaf has; 0 for a branch.</param>
internal readonly struct BoxNode(Box bounds, int link, int count)
{
    // A field, which searches pass on without copying it.
    public readonly Box Bounds = bounds;

    public int Link => link;

    public int Count => count;

    public bool IsLeaf => count > 0;
}
