using Clipper2Lib;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>Gathers a check's findings, and the plans on which they are marked.</summary>
internal sealed class PageBuilder(CheckReport report, Scene scene)
{
    private readonly OrderedDictionary<string, string> _reasons = [];
    private readonly OrderedDictionary<(string Model, long StepId, bool IsFixed), Subject> _subjects = [];
    private readonly List<Finding> _withEvidence = [];

    public Page Build()
    {
        report.PrepareReasons();
        var rules = report.ResultsByPack.Select(each => ToRule(each.Pack, each.Result)).ToList();
        var (elements, storeys, evidence) = Draw();
        return new(
            report.Models,
            [.. report.Packs.Select(each => ToPack(each.Pack))],
            [.. report.Warnings.Select(Wording.Line)],
            report.Baseline is not null, rules, [.. _reasons.Keys], elements, storeys, evidence)
        {
            Parameters = report.Parameters.Any() ? [.. report.Parameters] : null,
            SkippedRooms = Wording.SkippedRooms(report.Rooms),
        };
    }

    private PageRule ToRule(Bundle pack, RuleResult result)
    {
        var rule = result.Rule;
        var current = result.Findings.OrderBy(finding => finding.Verdict).Select(ToFinding);
        return new(
            report.Qualify(pack, rule.Id), report.Qualify(pack, rule.Item), rule.Text, rule.Sentence,
            Wording.Name(result.Verdict), rule.Severity == Severity.Warning, result.Reason,
            result.Passed, result.Failed, result.Unknown,
            [.. current, .. (report.Baseline?.Fixed(result) ?? []).Select(ToFinding)],
            [.. Wording.References(rule)]);
    }

    private static PagePack ToPack(Bundle pack) =>
        new(pack.Name, pack.Version, pack.Title, pack.Hash, [.. pack.Documents.Select(document => document.InWords())]);

    private PageFinding ToFinding(Finding finding)
    {
        var name = Wording.Label(finding.Number, finding.Name);
        var subject = new Subject(finding.Model, finding.StepId, finding.GlobalId, finding.IfcClass, name, finding.Storey);
        var isNew = report.Baseline?.IsNew(finding) ?? false;
        var verdict = Wording.Name(finding.Verdict);
        var listed = ToFinding(subject, finding.Reason, verdict, isNew) with { CountsAs = finding.CountsAs };
        if (finding.Evidence.Count == 0)
        {
            return listed;
        }

        _withEvidence.Add(finding);
        return listed with { Evidence = _withEvidence.Count - 1 };
    }

    private PageFinding ToFinding(OldFinding old) => ToFinding(
        new(old.Model, old.StepId, old.GlobalId, old.IfcClass, Wording.Label(null, old.Name), old.Storey, IsFixed: true),
        $"was: {old.Reason}", "fixed", isNew: false);

    private PageFinding ToFinding(Subject subject, string reason, string verdict, bool isNew)
    {
        _subjects.TryAdd((subject.Model, subject.StepId, subject.IsFixed), subject, out var subjectIndex);
        _reasons.TryAdd(reason, reason, out var reasonIndex);
        return new(subjectIndex, reasonIndex, verdict, isNew);
    }

    private (List<PageElement>, List<PageStorey>, List<List<PageStroke>>) Draw()
    {
        // A fixed finding's STEP id is that of an earlier export, and may now be another element's.
        var shapes = _subjects.Values.AsParallel().AsOrdered()
            .Select(subject => subject.IsFixed ? null : scene.ShapeOf(subject.Model, subject.StepId)).ToList();
        var levels = new Levels(scene);
        var plans = new Plans(scene, levels, shapes.OfType<Shape>());
        var outlines = shapes.AsParallel().AsOrdered()
            .Select(shape => shape is null ? null : plans.Sheet.Outline(shape)).ToList();
        var homes = _subjects.Values.Zip(shapes, (subject, shape) => levels.Of(subject.Model, subject.Storey, shape)).ToList();
        var marks = homes.Zip(outlines).Where(each => each.Second is not null).ToLookup(each => each.First, each => each.Second!);
        var order = levels.All.ToList();
        var elements = _subjects.Values.Select((subject, i) => ToElement(subject, order.IndexOf(homes[i]), outlines[i]));
        var drawer = new EvidenceDrawer(plans.Sheet, plans.WalkedFloors(levels));
        var evidence = _withEvidence.ConvertAll(StrokesOf);
        var lines = evidence.SelectMany(strokes => strokes).ToLookup(stroke => stroke.Level, stroke => stroke.Path);
        return (
            [.. elements],
            order.ConvertAll(level => plans.Draw(level, [.. marks[level], [.. lines[level]]])),
            evidence.ConvertAll(strokes => strokes.ConvertAll(ToPageStroke)));

        List<Stroke> StrokesOf(Finding finding) =>
            [.. finding.Evidence.SelectMany(line => drawer.Draw(line, MarkedOn(line.Model, line.StepId)))];

        Level? MarkedOn(string model, long stepId) =>
            _subjects.IndexOf((model, stepId, false)) is >= 0 and var index && outlines[index] is not null ? homes[index] : null;

        PageStroke ToPageStroke(Stroke stroke) => new(stroke.Kind, order.IndexOf(stroke.Level), Sheet.LineData(stroke.Path));
    }

    private PageElement ToElement(Subject subject, int level, Paths64? outline) => new(
        subject.Name,
        Wording.Join(" · ", subject.IfcClass, report.Instance(subject.Model, subject.StepId), subject.GlobalId),
        level,
        IsGround: subject.IfcClass is "IfcSpace" or "IfcSlab" or "IfcRoof" or "IfcCovering" or "IfcSite",
        outline is null ? null : Sheet.PathData(outline),
        outline is null ? null : Sheet.BoxOf(outline));

    private sealed record Subject(
        string Model, long StepId, string? GlobalId, string? IfcClass, string Name, string? Storey, bool IsFixed = false);
}
