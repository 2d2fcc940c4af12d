using RuleCompiler.Checker.Running;
using RuleCompiler.Checker.Settings;
using RuleCompiler.Schema;

namespace RuleCompiler.Web.Hosting;

/// <summary>What the server was started with, and checks until the page chooses something else.</summary>
/// <param name="File">It is <see cref="ProjectFile.None"/> if only the command line named things.</param>
/// <param name="Models">Their paths. They are read again for each check.</param>
/// <param name="Packs">With the project's maps and parameters.</param>
/// <param name="Schema">What to read the models by.</param>
internal sealed record ServedProject(
    ProjectFile File, IReadOnlyList<string> Models, IReadOnlyList<RuleSelection> Packs, IfcSchema? Schema)
{
    public static ServedProject None { get; } = new(ProjectFile.None, [], [], null);

    /// <summary>Read for each check, as a reviewer saves decisions while the server runs.</summary>
    public Triage ReadTriage(Limits limits) =>
        Triage.Read(File.Baseline, File.Decisions, new(File.AllowsUnknown, File.AllowsWarnings), File.Name, limits);
}
