using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Joins, subtracts and intersects solids and half-spaces. What cannot be cut is left, and the shape says so.</summary>
internal sealed class Booleans
{
    /// <summary>Exceptions are slow, and tools that refer to each other could raise them without end.</summary>
    private const int FailureCost = 10_000;

    private readonly MeshingJob _job;
    private readonly int _depth;
    private readonly CutForm _form;

    // These wait until they can all be done at once. Cuts give the same solid in any order.
    private readonly List<Mesh> _toAdd = [];
    private readonly List<Mesh> _toSubtract = [];
    private Mesh _mesh;

    private Booleans(MeshingJob job, StepInstance first, int depth)
    {
        _job = job;
        _depth = depth;
        _mesh = Solids.Of(job, first, depth);
        _form = new(_mesh);
    }

    public static Mesh Of(MeshingJob job, StepInstance result, int depth)
    {
        // A beam with many holes is a chain of as many results, which is not nesting.
        Stack<StepInstance> chain = [];
        HashSet<StepInstance> seen = [];
        for (; result.IsA("IfcBooleanResult"); result = result.Instance("FirstOperand"))
        {
            job.Spend(1);
            chain.Push(seen.Add(result) ? result : throw ShapeFaults.Damaged(result));
        }

        var booleans = new Booleans(job, result, depth);
        foreach (var step in chain)
        {
            booleans.Apply(step["Operator"].AsText()?.ToUpperInvariant(), step.Instance("SecondOperand"));
        }

        return booleans.Finish();
    }

    private void Apply(string? operation, StepInstance second)
    {
        if (operation == "UNION")
        {
            FinishSubtracting();
            _toAdd.Add(Solids.Of(_job, second, _depth));
            _form.Add(_toAdd[^1]);
            return;
        }

        FinishAdding();
        if (operation is not ("DIFFERENCE" or "INTERSECTION"))
        {
            LeaveUncut();
        }
        else if (second.IsA("IfcHalfSpaceSolid"))
        {
            Clip(second, keepsInside: operation == "INTERSECTION");
        }
        else if (ToolOf(second) is not { } tool)
        {
            LeaveUncut();
        }
        else if (operation == "DIFFERENCE")
        {
            _toSubtract.Add(tool);
        }
        else
        {
            Carve([tool], keepsInside: true);
        }
    }

    private Mesh Finish()
    {
        FinishAdding();
        FinishSubtracting();

        // A mesh of its own, since the form refers to that of the first operand.
        var result = new Mesh(_job);
        result.Append(_mesh, Frame.Identity);
        result.Form = _form.Of(result);
        return result;
    }

    private void FinishAdding()
    {
        if (_toAdd.Count > 0)
        {
            _mesh = Mesh.Join(_job, [.. _toAdd.Prepend(_mesh).Select(mesh => (mesh, Frame.Identity))]);
            _toAdd.Clear();
        }
    }

    private void FinishSubtracting()
    {
        if (_toSubtract.Count > 0)
        {
            Carve(_toSubtract, keepsInside: false);
            _toSubtract.Clear();
        }
    }

    private void LeaveUncut()
    {
        _job.Approximations |= Approximations.Uncut;
        _form.CutWithin(new(double.PositiveInfinity, 0));
    }

    private void Clip(StepInstance solid, bool keepsInside)
    {
        if (HalfSpaceSolids.Outside(solid) is not { } outside)
        {
            LeaveUncut();
        }
        else if (solid.IsA("IfcPolygonalBoundedHalfSpace"))
        {
            var boundary = Spine.Trace(_job, () => Curves.Points(_job, solid.Instance("PolygonalBoundary")));
            _mesh = HalfSpaceSolids.CutWithin(boundary.Points, solid.Axes(), outside, _mesh, keepsInside);
            _form.CutWithin(boundary.StrayAt(0));
        }
        else
        {
            var kept = keepsInside ? outside.Opposite : outside;
            _mesh = kept.Cut(_mesh);
            _form.Clip(kept);
        }
    }

    private void Carve(List<Mesh> tools, bool keepsInside)
    {
        if (_job.Attempt(() => Cutter.Cut(_mesh, tools, keepsInside)) is not { } rest)
        {
            _job.Spend(FailureCost);
            LeaveUncut();
            return;
        }

        _mesh = rest;
        foreach (var (excess, shortfall) in tools.Select(tool => tool.Form.Deviation))
        {
            // Where a tool falls short, too much is left.
            _form.Carve(keepsInside ? new(excess, shortfall) : new(shortfall, excess));
        }
    }

    /// <summary>Null if it cannot be built, is open, or is larger than it should be.</summary>
    private Mesh? ToolOf(StepInstance solid)
    {
        try
        {
            var tool = Solids.Of(_job, solid, _depth);
            return double.IsFinite(tool.Form.Deviation.Excess) && tool.Solids.TrueForAll(tool.IsClosed) ? tool : null;
        }
        catch (ShapeException)
        {
            // The cost is paid below. A handler runs on top of the stack that threw, so throwing from here would pile up.
        }

        _job.Spend(FailureCost);
        return null;
    }
}
