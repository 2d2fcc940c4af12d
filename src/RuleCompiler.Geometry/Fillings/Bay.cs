namespace RuleCompiler.Geometry.Fillings;

/// <summary>The way between two jambs of a door, in the door's axes.</summary>
/// <param name="Gap">From jamb to jamb, stops included.</param>
/// <param name="Thickness">That of the leaf.</param>
/// <param name="Leaf">From the front to the back of the leaf.</param>
/// <param name="Jambs">Likewise of the jamb that is nearer to the wall.</param>
/// <param name="Joints">Where leaves may meet, in order.</param>
internal sealed record Bay(Stretch Gap, double Thickness, Stretch Leaf, Stretch Jambs, IReadOnlyList<double> Joints)
{
    private const double Proud = 0.008;

    /// <summary>The side along Y, as 1 or -1, on which the leaf lies against its jambs; 0 if it lies between them.</summary>
    public int SideOfLeaf => Math.Abs(Leaf.Middle - Jambs.Middle) > Proud ? Math.Sign(Leaf.Middle - Jambs.Middle) : 0;

    /// <summary>Whether the leaf stands out on that side, as one does that closes onto its frame.</summary>
    public bool IsLeafProud => (Leaf.High > Jambs.High + Proud) != (Leaf.Low < Jambs.Low - Proud);
}
