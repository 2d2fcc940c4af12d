using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Results;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Checker.Reports.Bcf;

/// <summary>BCF 2.1, which authoring tools open: a topic for each failed rule.</summary>
internal static partial class BcfReport
{
    private const int MostLines = 100;

    // Viewers look for these two by name, whatever the markup says.
    private const string ViewpointFile = "viewpoint.bcfv";
    private const string SnapshotFile = "snapshot.png";

    private static readonly string[] Structure = ["IfcWall", "IfcSlab", "IfcColumn", "IfcRoof"];

    public static void Write(CheckReport report, Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        void AddXml(string name, XElement root) => Add(zip, name, file => XmlFile.Write(file, root));

        AddXml("bcf.version", new("Version", new XAttribute("VersionId", "2.1"), new XElement("DetailedVersion", "2.1")));
        using var scene = report.Files.OpenScene();
        var building = new Lazy<List<Shape>>(() => scene.Products(Structure).ConvertAll(product => product.Shape));
        foreach (var topic in Topic.In(report))
        {
            var faulty = topic.Failures.Select(finding => scene.ShapeOf(finding.Model, finding.StepId)).OfType<Shape>().ToList();
            var evidence = topic.Failures.Take(MostLines).SelectMany(finding => finding.Evidence);
            var lines = evidence.SelectMany(Segment.Of).Distinct().ToList();
            var camera = Camera.AimedAt(faulty.Count > 0 ? faulty : building.Value, lines);

            // BCF's encoding guide asks for an entry for each folder.
            Add(zip, $"{topic.Id}/", _ => { });
            AddXml($"{topic.Id}/markup.bcf", Markup(report, topic));
            AddXml($"{topic.Id}/{ViewpointFile}", Viewpoint(topic, camera, lines));
            Add(zip, $"{topic.Id}/{SnapshotFile}", Snapshot.Of(camera, building.Value, faulty, lines).WritePng);
        }
    }

    private static void Add(ZipArchive zip, string name, Action<Stream> write)
    {
        var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
        entry.LastWriteTime = new DateTime(1980, 1, 1, 0, 0, 0, DateTimeKind.Unspecified);
        using var content = entry.Open();
        write(content);
    }

    private static XElement Markup(CheckReport report, Topic topic)
    {
        var rule = topic.Result.Rule;
        return new(
            "Markup",
            new XElement("Header", report.Models.Select(model => new XElement("File", new XElement("Filename", model)))),
            new XElement(
                "Topic",
                new XAttribute("Guid", topic.Id),
                new XAttribute("TopicType", rule.Severity == Severity.Error ? "Error" : "Warning"),
                new XAttribute("TopicStatus", "Open"),
                new XElement("Title", $"{rule.Id} {rule.Text ?? rule.Sentence}"),
                new XElement("Labels", topic.Pack.Name),
                new XElement("CreationDate", report.Files.Date),
                new XElement("CreationAuthor", "RuleCompiler"),
                new XElement("Description", Description(topic))),
            new XElement(
                "Viewpoints",
                new XAttribute("Guid", topic.ViewpointId),
                new XElement("Viewpoint", ViewpointFile),
                new XElement("Snapshot", SnapshotFile)));
    }

    private static string Description(Topic topic)
    {
        var result = topic.Result;
        var more = topic.Failures.Count - MostLines;
        string[] lines =
        [
            result.Rule.Sentence,
            .. Wording.References(result.Rule),
            result.Reason ?? Wording.Tally(result),
            .. topic.Failures.Take(MostLines).Select(Wording.Line),
            .. more > 0 ? [$"... and {Wording.Number(more)} more, all selected in the viewpoint"] : Array.Empty<string>(),
            $"Pack: {topic.Pack.Name} {topic.Pack.Version} ({topic.Pack.Hash})",
            .. result.Rule.ItemEntry.Document is { } document ? [document.InWords()] : Array.Empty<string>(),
        ];
        return string.Join('\n', lines);
    }

    private static XElement Viewpoint(Topic topic, Camera? camera, List<Segment> lines) => new(
        "VisualizationInfo",
        new XAttribute("Guid", topic.ViewpointId),
        Components(topic),
        camera is null ? null : Perspective(camera),
        lines.Count == 0 ? null : new XElement("Lines", lines.Select(Line)));

    private static XElement Line(Segment line) => new("Line", Vector("StartPoint", line.Start), Vector("EndPoint", line.End));

    private static XElement Components(Topic topic)
    {
        var guids = topic.Failures.Select(finding => finding.GlobalId ?? "").Where(id => IfcGuid().IsMatch(id)).Distinct();
        var selected = guids.Select(id => new XElement("Component", new XAttribute("IfcGuid", id))).ToList();

        // Viewers hide spaces and openings unless they are told to show them.
        XAttribute Hint(string name, params string[] classes) =>
            new(name, topic.Failures.Exists(finding => classes.Contains(finding.IfcClass)));

        return new(
            "Components",
            new XElement(
                "ViewSetupHints",
                Hint("SpacesVisible", "IfcSpace"),
                Hint("OpeningsVisible", "IfcOpeningElement", "IfcOpeningStandardCase")),
            selected.Count == 0 ? null : new XElement("Selection", selected),
            new XElement("Visibility", new XAttribute("DefaultVisibility", true)));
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
