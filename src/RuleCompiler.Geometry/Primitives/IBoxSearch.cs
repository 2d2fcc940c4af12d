namespace RuleCompiler.Geometry.Primitives;

/// <summary>A question about the items of a <see cref="BoxTree"/>. As a struct, it is asked without any allocation.</summary>
internal interface IBoxSearch
{
    /// <summary>Whether an item within a box could be what is sought.</summary>
    bool Reaches(in Box box);

    /// <summary>For an item whose own box it reaches. True ends the search.</summary>
    bool Finds(int item);
}
