using RuleCompiler.Files;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Ifc.Linking;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Rdf;
using RuleCompiler.Runtime.Reasons;
using RuleCompiler.Schema;

namespace RuleCompiler.Checker.Models;

/// <summary>The models of a check as they were at the time, for the reports that need their date or their shapes.</summary>
/// <param name="paths">As they were given.</param>
/// <param name="schema">What they were read by, if that is not a shipped schema.</param>
/// <param name="limits">Those of the check.</param>
internal sealed class CheckedFiles(IEnumerable<string> paths, IfcSchema? schema, Limits limits)
{
    private readonly List<(string Path, FileStamp? Stamp)> _files = [.. paths.Select(path => (path, FileStamp.Of(path)))];

    public static CheckedFiles None { get; } = new([], null, Limits.Default);

    /// <summary>When the newest was written. Formats that need a date take this, so that two runs give the same bytes.</summary>
    public DateTime Date => _files.Select(file => file.Stamp?.Written).Max() ?? DateTime.UnixEpoch;

    /// <summary>By the name of each IFC file that was read.</summary>
    public Dictionary<string, ShownUnits?> Units { get; } = [];

    /// <summary>The models as the check read them, while its loader keeps them.</summary>
    public ExtractedModel? StillOpen { get; set; }

    /// <summary>
    /// Draws from the check's own meshes. A program may save a report long after its check, and then the files are opened
    /// again, but for pipes and for files that have changed, whose STEP ids may now be those of other elements.
    /// </summary>
    public Scene OpenScene()
    {
        if (StillOpen is { } extracted)
        {
            return new(extracted.Models, extracted.Shapes);
        }

        var unchanged = _files.Where(file => file.Stamp is not null && file.Stamp == FileStamp.Of(file.Path));
        var models = unchanged.Select(file => file.Path).Where(path => RdfFormats.OfFile(path) is null);
        var files = LinkedFiles.Open([.. models], schema, limits);
        return new(new Federation(files.All).Models, new ShapeStore(), files);
    }
}
