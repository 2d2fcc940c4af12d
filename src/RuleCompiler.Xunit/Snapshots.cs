using DiffPlex.Renderer;
using EmptyFiles;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Checker.Results;
using RuleCompiler.Emit;
using RuleCompiler.Files;
using RuleCompiler.Review;

namespace RuleCompiler.Testing;

/// <summary>The reviewed queries and plan of a pack, in Verify's files.</summary>
internal sealed class Snapshots(string pack, string folder, IReadOnlyList<Snapshot> current)
{
    public const string AcceptVariable = "RULEC_ACCEPT";

    private const string OnlyTheSeal =
        "Only the seal differs: the bundle's queries have changed where the snapshots abridge them. "
        + "A new compiler does that, and so does a merge of two changes that reach one rule. 'rulec show' prints the queries.\n";

    static Snapshots() => FileExtensions.AddTextExtension("rq");

    /// <summary>Every query of every rule, whole.</summary>
    public static Snapshots InFull(Bundle pack, string folder) => new(pack.Name, folder, pack.Rules.Count == 0 ? [] :
    [
        .. pack.Rules.Select(rule => WholeRule(rule.Id, WithoutHashes(rule.Sparql, pack), folder)),
        new(Snapshot.PlanName, "txt", WithoutHashes(PlanText.Print(pack.Plan, withWords: false), pack)),
    ]);

    public static Snapshots Readable(Bundle pack, string folder) =>
        new(pack.Name, folder, ReadableSnapshots.Of(pack, snapshot => Read(PathOf(snapshot, folder))));

    public void Accept()
    {
        // Removal comes first: where case is ignored, a left-over file may be the one of a respelt id.
        LeftOver().Concat(Files("*.received.*")).ToList().ForEach(File.Delete);
        foreach (var snapshot in Differing())
        {
            AtomicFile.Write(PathOf(snapshot), stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(snapshot.Text)));
        }
    }

    public async Task Verify()
    {
        Files("*.received.*").ForEach(File.Delete);
        var changes = LeftOver().Select(path => Change("Removed", path, "")).ToList();
        var showsMore = changes.Count > 0;

        // Verify is slow to say that a file is equal, so it gets only the others.
        foreach (var snapshot in Differing())
        {
            var path = PathOf(snapshot);
            var accepted = Read(path) ?? "";
            var change = Change(accepted.Length == 0 ? "New" : "Changed", path, snapshot.Text);
            if (!await Matches(snapshot))
            {
                changes.Add(change);
                showsMore |= Seals.Split(accepted).Text != Seals.Split(snapshot.Text).Text;
            }
        }

        if (changes.Count > 0)
        {
            throw new RuleCompilerException(
                $"{pack} differs from {Wording.Count(changes.Count, "snapshot")} in {folder}.\n\n{string.Join('\n', changes)}\n"
                + $"{(showsMore ? "" : OnlyTheSeal)}If that is meant, accept it with: dotnet test -e {AcceptVariable}=1");
        }
    }

    /// <summary>A repository that already has a file of a reserved name keeps it.</summary>
    private static Snapshot WholeRule(string id, string text, string folder)
    {
        var plain = new Snapshot(BundleAssembler.FileName(id), "rq", text);
        var isKept = !OperatingSystem.IsWindows() && File.Exists(PathOf(plain, folder));
        return isKept ? plain : plain with { Name = FileNames.Unreserved(plain.Name) };
    }

    private static string? Read(string path) => File.Exists(path) ? File.ReadAllText(path).ReplaceLineEndings("\n") : null;

    // The hash in a dictionary's key would make each new word change every query that reads it.
    private static string WithoutHashes(string text, Bundle pack) => pack.Plan.Recognitions.Values
        .Aggregate(text, (rest, recognition) => rest.Replace(recognition.Key, recognition.Name, StringComparison.Ordinal));

    private static string PathOf(Snapshot snapshot, string folder) =>
        Path.Combine([folder, .. $"{snapshot.Name}.verified.{snapshot.Extension}".Split('/')]);

    /// <summary>If it does not, Verify leaves the received file for its tools.</summary>
    private async Task<bool> Matches(Snapshot snapshot)
    {
        try
        {
            await Verifier.Verify(snapshot.Text, snapshot.Extension)
                .UseDirectory(Path.GetDirectoryName(PathOf(snapshot))!).UseFileName(Path.GetFileName(snapshot.Name))
                .DisableDiff().DisableRequireUniquePrefix();
            return true;
        }
        catch (Exception e) when (e.GetType().Name == "VerifyException")
        {
            // The type is internal to Verify, and its message quotes both files whole.
            return false;
        }
    }

    private string Change(string kind, string path, string text) =>
        $"{kind}: {Path.GetRelativePath(folder, path).Replace('\\', '/')}\n"
        + UnidiffRenderer.GenerateUnidiff(Read(path) ?? "", text, "verified", "received", ignoreWhitespace: false);

    private string PathOf(Snapshot snapshot) => PathOf(snapshot, folder);

    private IEnumerable<Snapshot> Differing() => current.Where(snapshot => Read(PathOf(snapshot)) != snapshot.Text);

    private IEnumerable<string> LeftOver() => Files("*.verified.*").Except(current.Select(PathOf)).Order(StringComparer.Ordinal);

    private List<string> Files(string pattern)
    {
        string[] folders = [folder, Path.Combine(folder, Snapshot.TermsFolder)];
        return [.. folders.Where(Directory.Exists).SelectMany(each => Directory.GetFiles(each, pattern))];
    }
}
