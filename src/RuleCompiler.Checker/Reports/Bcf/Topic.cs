using System.Security.Cryptography;
using System.Text;
using RuleCompiler.Bundles;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Reports.Bcf;

/// <summary>A failed rule, as BCF tracks it.</summary>
/// <param name="Pack">The rule's pack.</param>
/// <param name="Result">What the rule found.</param>
/// <param name="Key">What stays the same from run to run, so that a tool which imports a later one updates its topics.</param>
internal sealed record Topic(Bundle Pack, RuleResult Result, string Key)
{
    public List<Finding> Failures { get; } = [.. Result.Findings.Where(finding => finding.Verdict == Verdict.Fail)];

    public Guid Id => NamedGuid("topic");

    public Guid ViewpointId => NamedGuid("viewpoint");

    /// <summary>Two packs can have one name, so a repeated key is numbered.</summary>
    public static IEnumerable<Topic> In(CheckReport report) => report.ResultsByPack
        .GroupBy(each => $"{each.Pack.Name}\n{each.Result.Rule.Id}")
        .SelectMany(same => same.Select((each, i) => new Topic(each.Pack, each.Result, i == 0 ? same.Key : $"{same.Key}\n{i}")))
        .Where(topic => topic.Result.Verdict == Verdict.Fail);

    private Guid NamedGuid(string kind)
    {
        var bytes = SHA256.HashData(Encoding.UTF8.GetBytes($"{kind}\n{Key}"))[..16];
        // UUID version 8.
        bytes[6] = (byte)((bytes[6] & 0x0F) | 0x80);
        bytes[8] = (byte)((bytes[8] & 0x3F) | 0x80);
        return new(bytes, bigEndian: true);
    }
}
