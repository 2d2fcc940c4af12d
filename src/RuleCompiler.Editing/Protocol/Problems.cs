using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Services;
using RuleCompiler.Editing.Workspaces;
using RuleCompiler.Language.Diagnostics;

namespace RuleCompiler.Editing.Protocol;

/// <summary>A diagnostic as the protocol spells it.</summary>
internal sealed record Problem(TextRange Range, int Severity, string Code, string Message)
{
    public string Source { get; } = "rulec";

    public static Problem Of(Diagnostic diagnostic, TextRange range) =>
        new(range, diagnostic.Severity == Bundles.Severity.Error ? 1 : 2, diagnostic.Code, diagnostic.Message);
}

/// <summary>Keeps the editor's diagnostics in step with the packs of the files that are open.</summary>
internal sealed class Problems(Workspace workspace, Addresses addresses, Action<string, object> notify)
{
    private readonly HashSet<string> _touched = new(Document.PathComparer);
    private readonly Dictionary<string, int?> _versions = new(Document.PathComparer);
    private Dictionary<string, List<Problem>> _shown = [];

    public bool AreDue { get; set; }

    /// <summary>The editor hears of this file next time, even if its diagnostics stay the same.</summary>
    public void Touch(string path, int? version)
    {
        _touched.Add(path);
        _versions[path] = version;
        AreDue = true;
    }

    /// <summary>Those of a file's pack, and its own if it holds examples.</summary>
    public IEnumerable<Diagnostic> Around(Document document, PackAnalysis pack) =>
        pack.Root.HasExample(document.Path) && pack.Model is { } model
            ? pack.Diagnostics.Concat(ExampleReview.Of(document, model, workspace.Limits))
            : pack.Diagnostics;

    public void Publish()
    {
        AreDue = false;
        var current = workspace.Buffers.Values.SelectMany(Find).Distinct()
            .GroupBy(found => found.File, found => found.Problem, Document.PathComparer)
            .ToDictionary(file => file.Key, file => file.ToList(), Document.PathComparer);
        foreach (var file in _touched.Union(current.Keys.Concat(_shown.Keys), Document.PathComparer))
        {
            var diagnostics = current.GetValueOrDefault(file) ?? [];
            if (_touched.Contains(file) || !diagnostics.SequenceEqual(_shown.GetValueOrDefault(file) ?? []))
            {
                var uri = addresses.UriOf(file);
                var version = _versions.GetValueOrDefault(file);
                object published = version is null ? new { uri, diagnostics } : new { uri, version, diagnostics };
                notify("textDocument/publishDiagnostics", published);
            }
        }

        _touched.Clear();
        _shown = current;
    }

    private IEnumerable<(string File, Problem Problem)> Find(Document buffer)
    {
        if (workspace.PackOf(buffer) is not { } pack)
        {
            yield break;
        }

        if (pack.Failure is { } failure)
        {
            yield return (buffer.Path, new(default, Severity: 1, Code: "rulec", failure));
        }

        foreach (var diagnostic in Around(buffer, pack))
        {
            var file = diagnostic.Location.File;
            var document = pack.Files.TryGetValue(file, out var source) ? workspace.DocumentOf(source) : null;
            document ??= workspace.Buffers.GetValueOrDefault(file);

            // A mistake inside a bundle has no file of its own to be shown in.
            yield return document is not null && addresses.Reaches(file)
                ? (file, Problem.Of(diagnostic, document.Lines.RangeOf(diagnostic.Location)))
                : (buffer.Path, Problem.Of(diagnostic.With($" That is in {diagnostic.Location}."), default));
        }
    }
}
