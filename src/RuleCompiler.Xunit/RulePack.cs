using RuleCompiler.Authoring.Examples;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Packs;

namespace RuleCompiler.Testing;

/// <summary>A rule pack under test, with the snapshots and examples in its <c>tests</c> folder.</summary>
public sealed class RulePack
{
    private readonly Bundle _bundle;
    private readonly string _folder;

    private RulePack(Bundle bundle, string folder)
    {
        _bundle = bundle;
        _folder = folder;
    }

    private string SnapshotFolder => Path.Combine(_folder, ExampleRunner.TestsFolder, "snapshots");

    /// <summary>The pack that the test project references, as it was built. The test project lies in the pack's folder.</summary>
    /// <param name="project">The name of the pack's project.</param>
    /// <exception cref="RuleCompilerException">The bundle or the pack's folder was not found.</exception>
    public static RulePack Built(string project) => Built(project, Limits.FromEnvironment());

    /// <summary>The pack that the test project references, within the given limits, whatever the environment says.</summary>
    /// <inheritdoc cref="Built(string)"/>
    public static RulePack Built(string project, Limits limits)
    {
        var output = new DirectoryInfo(AppContext.BaseDirectory);
        var bundle = output.EnumerateFiles($"{project}.spl", SearchOption.AllDirectories).FirstOrDefault()
            ?? throw new RuleCompilerException($"{output} holds no {project}.spl. Give the tests a ProjectReference to it.");
        for (var folder = output; folder is not null; folder = folder.Parent)
        {
            if (PackFolder.At(folder.FullName) is not null)
            {
                return new(Bundle.Load(bundle.FullName, limits), folder.FullName);
            }
        }

        throw new RuleCompilerException($"No folder above {output} holds a pack.yaml. Put the tests in the pack's folder.");
    }

    /// <summary>Compiles the pack in a folder. Its imports are looked for in the folders beside it.</summary>
    /// <exception cref="RuleCompilerException">The pack has errors.</exception>
    public static RulePack Compile(string folder) => Compile(folder, Limits.FromEnvironment());

    /// <summary>Compiles the pack in a folder within the given limits, whatever the environment says.</summary>
    /// <inheritdoc cref="Compile(string)"/>
    public static RulePack Compile(string folder, Limits limits)
    {
        ArgumentNullException.ThrowIfNull(limits);
        folder = Path.GetFullPath(folder);
        var result = new PackResolver(new PackFolder(folder).Parent, [], new() { Limits = limits }).Load(folder);
        return new(result.Bundle ?? throw new RuleCompilerException(string.Join('\n', result.Diagnostics)), folder);
    }

    /// <summary>
    /// Compares each rule's SPARQL and the extraction plan with <c>tests/snapshots</c>. If the environment variable
    /// <c>RULEC_ACCEPT</c> is 1, it first makes the snapshots match.
    /// </summary>
    /// <exception cref="RuleCompilerException">A snapshot is new, changed or left over. The message holds the diffs.</exception>
    public Task VerifySnapshots() => Verify(Snapshots.InFull(_bundle, SnapshotFolder));

    /// <summary>
    /// Like <see cref="VerifySnapshots"/>, in a form that is made to be read: a rule's snapshot has one query, in which terms
    /// are calls, and each term has a snapshot of its own. Any change to the bundle's SPARQL still changes some snapshot.
    /// </summary>
    /// <inheritdoc cref="VerifySnapshots"/>
    public Task VerifyReadableSnapshots() => Verify(Snapshots.Readable(_bundle, SnapshotFolder));

    /// <summary>Runs the examples, and lists on the console the rules that lack a passing or a failing one.</summary>
    /// <param name="requireCoverage">Whether such a rule fails the test.</param>
    /// <exception cref="RuleCompilerException">An example has a mistake or expects another verdict, or there is none.</exception>
    public void RunExamples(bool requireCoverage = false)
    {
        var report = ExampleRunner.RunFolder(_bundle, _folder);
        var text = string.Join('\n', [.. report.Diagnostics.Select(each => each.ToString()), .. report.Summary(_bundle)]);
        if (report.Errors > 0 || (requireCoverage && !report.CoversEveryRule))
        {
            throw new RuleCompilerException(text);
        }

        report.EnsureAnyExample(_bundle, _folder);
        Console.WriteLine(text);
    }

    private static Task Verify(Snapshots snapshots)
    {
        if (Environment.GetEnvironmentVariable(Snapshots.AcceptVariable) is "1" or "true")
        {
            snapshots.Accept();
        }

        return snapshots.Verify();
    }
}
