using System.Text;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Sources;

/// <summary>A file of a pack, as it lies on disk.</summary>
/// <param name="Path">Relative to the pack's folder, with forward slashes.</param>
/// <param name="Content">The bytes, in any encoding that editors save.</param>
/// <param name="DisplayPath">What diagnostics call the file, if not <paramref name="Path"/>.</param>
internal sealed record SourceFile(string Path, byte[] Content, string? DisplayPath = null)
{
    public Location Start => Location.StartOf(DisplayPath ?? Path);

    public static SourceFile FromText(string path, string text, string? displayPath = null) =>
        new(path, Encoding.UTF8.GetBytes(text), displayPath);

    /// <summary>True if the file is not to be read, as it has a name such as <c>rules.snl.txt</c>.</summary>
    public bool WarnIfMisnamed(DiagnosticBag diagnostics)
    {
        var isMisnamed = PackSources.HasSecondEnding(Path);
        if (isMisnamed)
        {
            diagnostics.Add(FileDiagnostics.Misnamed(Start, System.IO.Path.GetFileNameWithoutExtension(Path)));
        }

        return isMisnamed;
    }
}
