using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Editing.Workspaces;

/// <summary>What the compiler makes of one state of a pack.</summary>
internal sealed class PackAnalysis
{
    private readonly DiagnosticBag _found;
    private readonly SoundRules _soundRules;
    private readonly List<(string Path, DateTime Written)> _stamps;

    public PackAnalysis(PackRoot root, PackReader reader, ParseCache cache, SoundRules soundRules, Limits limits)
    {
        _soundRules = soundRules;
        Root = root;
        Files = reader.Files;
        _found = new(limits);
        try
        {
            Model = SemanticModel.Of(reader.Read(root), _found, cache);
        }
        catch (Exception e) when (e is RuleCompilerException or IOException or UnauthorizedAccessException)
        {
            Failure = e.Message;
        }

        var saved = Files.Keys.Append(root.Path).Where(Path.IsPathFullyQualified).ToList();
        var folders = saved.SkipLast(1).Select(Path.GetDirectoryName).OfType<string>().Distinct();
        _stamps = [.. saved.Concat(folders).Select(path => (path, File.GetLastWriteTimeUtc(path)))];
    }

    public PackRoot Root { get; }

    /// <summary>Its sources and those of its imports, by the name that diagnostics give them.</summary>
    public IReadOnlyDictionary<string, SourceFile> Files { get; }

    /// <summary>Null if reading had to give up.</summary>
    public SemanticModel? Model { get; }

    /// <summary>Why the files could not be gathered, if they could not.</summary>
    public string? Failure { get; }

    public IReadOnlyList<Diagnostic> Diagnostics =>
        field ??= Model is null ? _found.Sorted() : _soundRules.Diagnose(Model, Files.Values);

    /// <summary>Not every editor tells of files that change behind its back.</summary>
    public bool IsOutdated => _stamps.Exists(stamp => File.GetLastWriteTimeUtc(stamp.Path) != stamp.Written);
}
