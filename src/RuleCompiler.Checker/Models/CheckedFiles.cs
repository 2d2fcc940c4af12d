using RuleCompiler.Files;
using RuleCompiler.Runtime.Rdf;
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

    /// <summary>
    /// Opens the IFC files again. A pipe cannot be read twice, and in a file that has changed the STEP ids of the findings may
    /// be those of other elements, so these give no shapes.
    /// </summary>
    public Scene OpenScene()
    {
        var unchanged = _files.Where(file => file.Stamp is not null && file.Stamp == FileStamp.Of(file.Path));
        return new([.. unchanged.Select(file => file.Path).Where(path => RdfFormats.OfFile(path) is null)], schema, limits);
    }
}
