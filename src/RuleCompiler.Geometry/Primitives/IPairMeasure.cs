namespace RuleCompiler.Geometry.Primitives;

/// <summary>A distance between the items of two <see cref="BoxTree"/>s.</summary>
internal interface IPairMeasure
{
    /// <summary>Never more than the distance of any two items in these boxes.</summary>
    double OfBoxes(in Box own, in Box theirs);

    /// <summary>Their distance, or anything that is no less than the least so far.</summary>
    double OfItems(int own, int theirs, double least);
}
