using System.Security.Cryptography;
using System.Text;
using RuleCompiler.Checker.Issues;
using RuleCompiler.Checker.Models;
using RuleCompiler.Runtime.Answers;

namespace RuleCompiler.Checker.Reports.Bcf;

/// <summary>An issue, as BCF tracks it.</summary>
/// <param name="Issue">The issue.</param>
/// <param name="Project">What tells its project from others.</param>
internal sealed record Topic(Issue Issue, string Project)
{
    /// <summary>It stays the same from export to export, so that a tool which imports a later run updates its topics.</summary>
    public Guid Id => NamedGuid(
        "topic", Project, Issue.Key.Rule, Issue.Key.Topic, Issue.Key.Class, Issue.Key.Type, Issue.Key.Partner);

    public List<ElementInfo> Elements { get; } = Issue.Findings.ConvertAll(finding => finding.Element);

    public List<ElementInfo> Partners { get; } =
        [.. Issue.Findings.SelectMany(finding => finding.Diagnosis.Partners).DistinctBy(each => (each.Model, each.StepId))];

    /// <summary>
    /// The project's own name if it has one, and else the GlobalIds of the first model's project and building. Projects that
    /// were begun from one template can share either of those.
    /// </summary>
    public static string ProjectOf(CheckReport report, Scene scene)
    {
        var roots = scene.Models.Take(1).SelectMany(model => model.File.InstancesOf("IfcProject").Take(1)
            .Concat(model.File.InstancesOf("IfcBuilding").Take(1)));
        var ids = roots.Select(root => root["GlobalId"].AsText()).OfType<string>().ToList();
        return report.ProjectName ?? string.Join(' ', ids.Count > 0 ? ids : report.Models.Take(1));
    }

    /// <summary>BCF does not let a viewpoint change, so one with other content has another id.</summary>
    public Guid IdOfViewpoint(string content) => NamedGuid("viewpoint", $"{Id}", content);

    private static Guid NamedGuid(params string?[] parts)
    {
        var bytes = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts)))[..16];
        // UUID version 8.
        bytes[6] = (byte)((bytes[6] & 0x0F) | 0x80);
        bytes[8] = (byte)((bytes[8] & 0x3F) | 0x80);
        return new(bytes, bigEndian: true);
    }
}
