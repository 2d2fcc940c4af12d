using DiffPlex.Renderer;
using EmptyFiles;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Checker.Results;
using RuleCompiler.Emit;
using RuleCompiler.Files;

namespace RuleCompiler.Testing;

/// <summary>The reviewed queries and plan of a pack, in Verify's files.</summary>
internal sealed class Snapshots(Bundle pack, string folder)
{
    public const string AcceptVariable = "RULEC_ACCEPT";

    // A rule's id ends in a number, so none is named like the plan.
    private readonly List<Snapshot> _current = pack.Rules.Count == 0 ? [] :
    [
        .. pack.Rules.Select(rule => new Snapshot(BundleAssembler.FileName(rule.Id), "rq", WithoutHashes(rule.Sparql, pack))),
        new("plan", "txt", WithoutHashes(PlanText.Print(pack.Plan, withWords: false), pack)),
    ];

    static Snapshots() => FileExtensions.AddTextExtension("rq");

    public void Accept()
    {
        // Removal comes first: where case is ignored, a left-over file may be the one of a respelt id.
        LeftOver().Concat(Files("*.received.*")).ToList().ForEach(File.Delete);
        foreach (var snapshot in _current.Where(snapshot => Read(PathOf(snapshot)) != snapshot.Text))
        {
            AtomicFile.Write(PathOf(snapshot), stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(snapshot.Text)));
        }
    }

    public async Task Verify()
    {
        var changes = LeftOver().Select(path => Change("Removed", path, "")).ToList();
        foreach (var snapshot in _current)
        {
            var path = PathOf(snapshot);
            var change = Change(Read(path) is null or "" ? "New" : "Changed", path, snapshot.Text);
            try
            {
                await Verifier.Verify(snapshot.Text, snapshot.Extension)
                    .UseDirectory(folder).UseFileName(snapshot.Name).DisableDiff().DisableRequireUniquePrefix();
            }
            catch (Exception e) when (e.GetType().Name == "VerifyException")
            {
                // The type is internal to Verify, and its message quotes both files whole.
                changes.Add(change);
            }
        }

        if (changes.Count > 0)
        {
            throw new RuleCompilerException(
                $"{pack.Name} differs from {Wording.Count(changes.Count, "snapshot")} in {folder}.\n\n"
                + $"{string.Join('\n', changes)}\nIf that is meant, accept it with: dotnet test -e {AcceptVariable}=1");
        }
    }

    private static string Change(string kind, string path, string text) =>
        $"{kind}: {Path.GetFileName(path)}\n"
        + UnidiffRenderer.GenerateUnidiff(Read(path) ?? "", text, "verified", "received", ignoreWhitespace: false);

    private static string? Read(string path) => File.Exists(path) ? File.ReadAllText(path).ReplaceLineEndings("\n") : null;

    // The hash in a dictionary's key would make each new word change every query that reads it.
    private static string WithoutHashes(string text, Bundle pack) => pack.Plan.Recognitions.Values
        .Aggregate(text, (rest, recognition) => rest.Replace(recognition.Key, recognition.Name, StringComparison.Ordinal));

    private string PathOf(Snapshot snapshot) => Path.Combine(folder, $"{snapshot.Name}.verified.{snapshot.Extension}");

    private IEnumerable<string> LeftOver() => Files("*.verified.*").Except(_current.Select(PathOf)).Order(StringComparer.Ordinal);

    private string[] Files(string pattern) => Directory.Exists(folder) ? Directory.GetFiles(folder, pattern) : [];

    private sealed record Snapshot(string Name, string Extension, string Text);
}
