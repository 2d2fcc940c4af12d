using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A door as an upright rectangle.</summary>
internal sealed class DoorLeaf
{
    /// <summary>Metres by which a door may stand outside the gap between its floors.</summary>
    private const double DoorDepth = 0.1;

    private readonly Vector3D _normal;
    private readonly Vector3D _along;
    private readonly (double Low, double High) _width;
    private readonly (double Low, double High) _depth;

    public DoorLeaf(ModelElement element, Shape shape)
    {
        Element = element;
        Bounds = shape.Bounds;
        _normal = Extents.LevelNormalOf(shape);
        _along = Frame.Identity.Z.Cross(_normal);
        _width = Extents.Along(shape, _along);
        _depth = Extents.Along(shape, _normal);
    }

    public ModelElement Element { get; }

    public Box Bounds { get; }

    /// <summary>Whether a body goes right through it, as opposed to the wall that its frame laps over.</summary>
    public bool StandsIn(Body body)
    {
        // A little aside, as the leaves of a double door part in the middle.
        var middle = Boxes.Middle(Bounds) + (_along * (0.1 * (_width.High - _width.Low)));
        var half = _normal * (((_depth.High - _depth.Low) / 2) + Body.Tolerance);
        return body.Contains(middle) || body.IsHitBy(middle - half, middle + half);
    }

    public bool IsOn(Crossing crossing, double height)
    {
        var near = crossing.From.Dot(_normal);
        var far = crossing.At(crossing.Gap).Dot(_normal);
        var place = crossing.Middle.Dot(_along);
        return height > Bounds.Min.Z && height < Bounds.Max.Z && Math.Abs(crossing.Outward.Dot(_normal)) > 0.8
            && place > _width.Low && place < _width.High
            && Math.Min(near, far) < _depth.High + DoorDepth && Math.Max(near, far) > _depth.Low - DoorDepth;
    }
}
