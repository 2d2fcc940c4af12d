using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Decks;

/// <summary>Panes that are searched by their place in plan. They may overlap, and may pass over each other.</summary>
internal sealed class Deck(List<Pane> panes)
{
    /// <summary>Metres of gap or lip that do not part a surface.</summary>
    public const double Joint = 0.02;

    /// <summary>Metres of height beyond which a pane belongs to another turn of a spiral.</summary>
    private const double SameTurn = 1;

    private readonly BoxTree _tree = new([.. panes.Select(pane => pane.Facet.InPlan.Bounds)]);

    public List<Pane> Panes => panes;

    /// <summary>The panes above and below a point.</summary>
    public IEnumerable<Pane> Over(Vector3D point) => Near(point, 1e-6).Where(pane => pane.Covers(point));

    /// <summary>The panes whose boxes come within reach of a point in plan.</summary>
    public IEnumerable<Pane> Near(Vector3D point, double reach)
    {
        var inPlan = point with { Z = 0 };
        return panes.Count == 0 ? [] : _tree.Near(new(inPlan, inPlan), reach).Select(i => panes[i]);
    }

    public IEnumerable<Pane> At(Vector3D point) => Over(point).Where(pane => Math.Abs(pane.Onto(point).Z - point.Z) <= Joint);

    /// <summary>The panes that carry on beyond the middle of a pane's edge.</summary>
    public IEnumerable<Pane> Beyond(Stretch edge) =>
        At(edge.Middle + (edge.Right * 0.001)).Concat(At(edge.Middle + (edge.Right * Joint)));

    /// <summary>Its connected pieces, in which neighbours belong together if a test says so.</summary>
    public List<Deck> Pieces(Func<Pane, Pane, bool> belongTogether)
    {
        var links = panes
            .SelectMany(pane => pane.Edges.SelectMany(Beyond).Concat(At(pane.Centre)), (pane, next) => (Pane: pane, Next: next))
            .Where(link => belongTogether(link.Pane, link.Next)).ToList();
        var neighbours = links.Concat(links.Select(link => (Pane: link.Next, Next: link.Pane)))
            .ToLookup(link => link.Pane, link => link.Next);

        HashSet<Pane> seen = [];
        List<Deck> pieces = [];
        foreach (var first in panes.Where(seen.Add))
        {
            List<Pane> piece = [first];
            for (var i = 0; i < piece.Count; i++)
            {
                piece.AddRange(neighbours[piece[i]].Where(seen.Add));
            }

            pieces.Add(new(piece));
        }

        return pieces;
    }

    /// <summary>The longest unbroken run of it along a line in plan, of those that come within reach of the origin.</summary>
    public Stretch? Span(Vector3D origin, Vector3D direction, double reach)
    {
        double Position(Vector3D point) => (point - origin).Dot(direction);

        var cuts = panes.Select(pane => pane.Along(origin, direction)).OfType<Stretch>()
            .Where(cut => Math.Min(cut.From.Z, cut.To.Z) < origin.Z + SameTurn)
            .Where(cut => Math.Max(cut.From.Z, cut.To.Z) > origin.Z - SameTurn)
            .OrderBy(cut => Position(cut.From));
        List<Stretch> runs = [];
        foreach (var cut in cuts)
        {
            if (runs.Count == 0 || Position(cut.From) > Position(runs[^1].To) + Joint)
            {
                runs.Add(cut);
            }
            else if (Position(cut.To) > Position(runs[^1].To))
            {
                runs[^1] = runs[^1] with { To = cut.To };
            }
        }

        runs.RemoveAll(run => Position(run.From) > reach || Position(run.To) < -reach);
        return runs.Count == 0 ? null : runs.MaxBy(run => run.Length);
    }
}
