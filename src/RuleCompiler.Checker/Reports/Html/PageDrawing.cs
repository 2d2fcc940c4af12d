using Clipper2Lib;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Answers;

namespace RuleCompiler.Checker.Reports.Html;

internal sealed record Drawn(List<PageElement> Elements, List<PageStorey> Storeys, List<PageEvidence> Evidence, byte[] Solids);

/// <summary>Numbers the elements and the evidence that a page names, and then draws them in plan and in space.</summary>
internal sealed class PageDrawing(CheckReport report, Scene scene)
{
    private readonly OrderedDictionary<(string Model, long StepId, bool IsFixed), Subject> _subjects = [];
    private readonly List<Finding> _withEvidence = [];

    public int Add(ElementInfo element) => IndexOf(element.Model, element.StepId) is >= 0 and var known
        ? known
        : Add(new Subject(
            element.Model, element.StepId, element.GlobalId, element.IfcClass, Wording.Label(element.Number, element.Name),
            element.Storey));

    public int Add(OldFinding old) =>
        Add(new Subject(old.Model, old.StepId, old.GlobalId, old.IfcClass, Wording.Label(null, old.Name), old.Storey,
            IsFixed: true));

    /// <summary>Null if the finding has none.</summary>
    public int? AddEvidence(Finding finding)
    {
        if (finding is { Evidence.Count: 0, Diagnosis.IsClash: false })
        {
            return null;
        }

        _withEvidence.Add(finding);
        return _withEvidence.Count - 1;
    }

    public Drawn Draw()
    {
        // A fixed finding's STEP id is that of an earlier export, and may now be another element's.
        var shapes = _subjects.Values.AsParallel().AsOrdered()
            .Select(subject => subject.IsFixed ? null : scene.ShapeOf(subject.Model, subject.StepId)).ToList();
        var levels = new Levels(scene);
        var plans = new Plans(scene, levels, shapes.OfType<Shape>());
        var outlines =
            shapes.AsParallel().AsOrdered().Select(shape => shape is null ? null : plans.Sheet.Outline(shape)).ToList();
        var marks = _subjects.Values.Select((subject, i) =>
            new Mark(levels.Of(subject.Model, subject.Storey, shapes[i]), outlines[i], shapes[i])).ToList();
        var order = levels.All.ToList();
        var drawer = new EvidenceDrawer(plans.Sheet, plans.WalkedFloors(levels));
        var strokes = _withEvidence.ConvertAll(finding => StrokesOf(finding, drawer, marks));
        var lines = strokes.SelectMany(each => each).ToLookup(stroke => stroke.Level, stroke => stroke.Path);
        var marked = marks.Where(mark => mark.Outline is not null).ToLookup(mark => mark.Home, mark => mark.Outline!);
        return new(
            [.. _subjects.Values.Zip(marks, (subject, mark) => ToElement(subject, order.IndexOf(mark.Home), mark.Outline))],
            order.ConvertAll(level => plans.Draw(level, [.. marked[level], [.. lines[level]]])),
            [.. _withEvidence.Zip(strokes, (finding, drawn) => ToEvidence(finding, drawn, order, plans.Sheet))],
            new Solids(scene, plans.Sheet).Pack(shapes));
    }

    private static PageEvidence ToEvidence(Finding finding, List<Stroke> strokes, List<Level> order, Sheet sheet) => new(
        strokes.ConvertAll(stroke => new PageStroke(stroke.Kind, order.IndexOf(stroke.Level), Sheet.LineData(stroke.Path))),
        [.. finding.Evidence.Select(line =>
            line.Points.SelectMany(point => sheet.InSpace(new(point.X, point.Y, point.Z))).ToArray())]);

    /// <summary>
    /// A riser belongs to the storey that it starts from, so a clash is drawn where the higher of the two starts.
    /// </summary>
    private static IEnumerable<Stroke> Clash(Mark one, Mark other)
    {
        var level = one.Shape!.Bounds.Min.Z >= other.Shape!.Bounds.Min.Z ? one.Home : other.Home;
        return Clipper.Intersect(one.Outline!, other.Outline!, FillRule.NonZero)
            .Select(shared => new Stroke("clash", level, [.. shared, shared[0]]));
    }

    private int IndexOf(string model, long stepId) => _subjects.IndexOf((model, stepId, false));

    private int Add(Subject subject)
    {
        _subjects.TryAdd((subject.Model, subject.StepId, subject.IsFixed), subject, out var index);
        return index;
    }

    private List<Stroke> StrokesOf(Finding finding, EvidenceDrawer drawer, List<Mark> marks)
    {
        Mark? MarkOf(string model, long stepId) =>
            IndexOf(model, stepId) is >= 0 and var index && marks[index].Outline is not null ? marks[index] : null;

        var own = finding.Diagnosis.IsClash ? MarkOf(finding.Model, finding.StepId) : null;
        var partners = finding.Diagnosis.Partners.Select(partner => MarkOf(partner.Model, partner.StepId)).OfType<Mark>();
        return
        [
            .. finding.Evidence.SelectMany(line => drawer.Draw(line, MarkOf(line.Model, line.StepId)?.Home)),
            .. own is null ? [] : partners.SelectMany(partner => Clash(own, partner)),
        ];
    }

    private PageElement ToElement(Subject subject, int level, Paths64? outline) => new(
        subject.Name,
        Wording.Join(" · ", subject.IfcClass, report.Instance(subject.Model, subject.StepId)),
        subject.GlobalId,
        level,
        IsGround: subject.IfcClass is "IfcSpace" or "IfcSlab" or "IfcRoof" or "IfcCovering" or "IfcSite",
        outline is null ? null : Sheet.PathData(outline),
        outline is null ? null : Sheet.BoxOf(outline));

    private sealed record Subject(
        string Model, long StepId, string? GlobalId, string? IfcClass, string Name, string? Storey, bool IsFixed = false);

    private sealed record Mark(Level Home, Paths64? Outline, Shape? Shape);
}
