using System.Text.RegularExpressions;
using System.Xml.Linq;
using RuleCompiler.Bundles.Format;
using RuleCompiler.Checker.Issues;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Runtime.Answers;

namespace RuleCompiler.Checker.Reports.Bcf;

/// <summary>BCF 2.1, which authoring tools open: a topic for each issue.</summary>
internal static partial class BcfReport
{
    private const int MostLines = 100;
    private const string Author = "RuleCompiler";

    // Viewers look for these two by name, whatever the markup says.
    private const string ViewpointFile = "viewpoint.bcfv";
    private const string SnapshotFile = "snapshot.png";

    private static readonly string[] Structure = ["IfcWall", "IfcSlab", "IfcColumn", "IfcRoof"];

    public static void Write(CheckReport report, Stream stream) => ZipWriter.Write(stream, Entries(report), compress: true);

    private static IEnumerable<BundleEntry> Entries(CheckReport report)
    {
        yield return Xml(
            "bcf.version", new("Version", new XAttribute("VersionId", "2.1"), new XElement("DetailedVersion", "2.1")));
        using var scene = report.Files.OpenScene();
        var building = new Lazy<List<Shape>>(() => scene.Products(Structure).ConvertAll(product => product.Shape));
        var project = Topic.ProjectOf(report, scene);
        var topics = IssueFinder.In(report).Select(issue => new Topic(issue, project));
        var drawn = topics.AsParallel().AsOrdered().Select(topic => Draw(topic, scene, building.Value));
        foreach (var (topic, viewpoint, picture) in drawn)
        {
            // BCF's encoding guide asks for an entry for each folder.
            yield return new($"{topic.Id}/", []);
            yield return Xml($"{topic.Id}/markup.bcf", Markup(report, topic, viewpoint.Attribute("Guid")!));
            yield return Xml($"{topic.Id}/{ViewpointFile}", viewpoint);
            yield return new($"{topic.Id}/{SnapshotFile}", picture);
        }
    }

    private static (Topic Topic, XElement Viewpoint, byte[] Picture) Draw(Topic topic, Scene scene, List<Shape> building)
    {
        List<Shape> ShapesOf(List<ElementInfo> elements) =>
            [.. elements.Select(element => scene.ShapeOf(element.Model, element.StepId)).OfType<Shape>()];

        var faulty = ShapesOf(topic.Elements);
        var evidence = topic.Issue.Findings.Take(MostLines).SelectMany(finding => finding.Evidence);
        var lines = evidence.SelectMany(Segment.Of).Distinct().ToList();
        var camera = Camera.AimedAt(faulty.Count > 0 ? faulty : building, lines);
        using var picture = new MemoryStream();
        Snapshot.Of(camera, building, faulty, ShapesOf(topic.Partners), lines).WritePng(picture);
        return (topic, Viewpoint(topic, camera, lines), picture.ToArray());
    }

    private static BundleEntry Xml(string name, XElement root)
    {
        using var content = new MemoryStream();
        XmlFile.Write(content, root);
        return new(name, content.ToArray());
    }

    private static XElement Markup(CheckReport report, Topic topic, XAttribute viewpointId)
    {
        var issue = topic.Issue;
        var title =
            Wording.Join(" ", issue.Kind == IssueKind.Unknown ? null : issue.Worst.Result.Rule.Id, IssueWording.Title(issue));
        var labels = issue.Cases.Select(each => each.Pack.Name).Append(Wording.Name(issue.Standing)).Distinct();
        return new(
            "Markup",
            new XElement("Header", report.Models.Select(model => new XElement("File", new XElement("Filename", model)))),
            new XElement(
                "Topic",
                new XAttribute("Guid", topic.Id),
                new XAttribute("TopicType", TypeOf(issue)),
                new XAttribute("TopicStatus", issue.Standing == Standing.Accepted ? "Closed" : "Open"),
                new XElement("Title", $"{title} ({IssueWording.Extent(issue)})"),
                labels.Select(label => new XElement("Labels", label)),
                new XElement("CreationDate", report.Files.Date),
                new XElement("CreationAuthor", Author),
                new XElement("ModifiedDate", report.Files.Date),
                new XElement("ModifiedAuthor", Author),
                new XElement("Description", Description(report, issue))),
            new XElement("Viewpoints", viewpointId, new XElement("Viewpoint", ViewpointFile),
                new XElement("Snapshot", SnapshotFile)));
    }

    private static string TypeOf(Issue issue) => issue.Kind switch
    {
        IssueKind.Unknown => "Request",
        IssueKind.Warning => "Warning",
        _ => "Error",
    };

    private static string Description(CheckReport report, Issue issue)
    {
        var results = issue.Cases.Select(each => each.Result).Distinct().ToList();
        var more = issue.All.Count - MostLines;
        string?[] lines =
        [
            .. results.Select(result => $"{result.Rule.Id}: {result.Rule.Sentence}"),
            .. results.SelectMany(result => Wording.References(result.Rule)),
            .. issue.All.Take(MostLines).Select(each => report.LineOn(each.Result, each.Finding)),
            more > 0 ? $"... and {Wording.Number(more)} more" : null,
            .. issue.Cases.Select(each => each.Pack).Distinct().Select(pack => $"Pack: {pack.Name} {pack.Version} ({pack.Hash})"),
            .. results.Select(result => result.Rule.ItemEntry.Document?.InWords()).Distinct(),
        ];
        return Wording.Join("\n", lines);
    }

    private static XElement Viewpoint(Topic topic, Camera? camera, List<Segment> lines)
    {
        var view = new XElement(
            "VisualizationInfo",
            Components(topic),
            camera is null ? null : Perspective(camera),
            lines.Count == 0 ? null : new XElement("Lines", lines.Select(Line)));
        view.SetAttributeValue("Guid", topic.IdOfViewpoint(view.ToString(SaveOptions.DisableFormatting)));
        return view;
    }

    private static XElement Line(Segment line) => new("Line", Vector("StartPoint", line.Start), Vector("EndPoint", line.End));

    private static XElement Components(Topic topic)
    {
        List<ElementInfo> all = [.. topic.Elements, .. topic.Partners];
        var selected = ComponentsOf(all);

        // Viewers hide spaces and openings unless they are told to show them.
        XAttribute Hint(string name, params string[] classes) =>
            new(name, all.Exists(element => classes.Contains(element.IfcClass)));

        return new(
            "Components",
            new XElement(
                "ViewSetupHints",
                Hint("SpacesVisible", "IfcSpace"),
                Hint("OpeningsVisible", "IfcOpeningElement", "IfcOpeningStandardCase")),
            selected.Count == 0 ? null : new XElement("Selection", selected),
            new XElement("Visibility", new XAttribute("DefaultVisibility", true)),
            topic.Partners.Count == 0 ? null : Colouring((topic.Elements, "E23E30"), (topic.Partners, "14A38B")));
    }

    // Sorted, as another export may list them in another order.
    private static List<XElement> ComponentsOf(List<ElementInfo> elements) =>
    [
        .. elements.Select(element => element.GlobalId ?? "").Where(id => IfcGuid().IsMatch(id)).Distinct()
            .Order(StringComparer.Ordinal).Select(id => new XElement("Component", new XAttribute("IfcGuid", id))),
    ];

    private static XElement? Colouring(params (List<ElementInfo> Elements, string Colour)[] groups)
    {
        var colours =
            groups.Select(group => new XElement("Color", new XAttribute("Color", group.Colour), ComponentsOf(group.Elements)));
        return new XElement("Coloring", colours.Where(colour => colour.HasElements)) is { HasElements: true } colouring
            ? colouring
            : null;
    }

    private static XElement Perspective(Camera camera) => new(
        "PerspectiveCamera",
        Vector("CameraViewPoint", camera.Position),
        Vector("CameraDirection", Camera.Forward),
        Vector("CameraUpVector", Camera.Up),
        new XElement("FieldOfView", Camera.FieldOfView));

    private static XElement Vector(string name, Vector3D vector) =>
        new(name, new XElement("X", vector.X), new XElement("Y", vector.Y), new XElement("Z", vector.Z));

    [GeneratedRegex(@"^[0-9A-Za-z_$]{22}\z")]
    private static partial Regex IfcGuid();
}
