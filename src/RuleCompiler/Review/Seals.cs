using System.Globalization;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;

namespace RuleCompiler.Review;

/// <summary>
/// Ties readable snapshots to every character of a bundle's queries. A snapshot may end in a seal, and the exclusive or of all
/// seals is the digest of the queries. A digest in a fixed place would change with each word, in a second file; this way a file
/// that changes anyway takes up the difference. So seals depend on the order in which changes were accepted.
/// </summary>
internal static partial class Seals
{
    /// <summary>The snapshots with seals that fit the bundle. They keep as many of the accepted seals as they can.</summary>
    /// <param name="snapshots">Without seals. The plan is the last.</param>
    /// <param name="bundle">What they show.</param>
    /// <param name="accepted">Gives the text that was last accepted for a snapshot, if any.</param>
    public static List<Snapshot> Add(IReadOnlyList<Snapshot> snapshots, Bundle bundle, Func<Snapshot, string?> accepted)
    {
        var before = snapshots.Select(snapshot => Split(accepted(snapshot) ?? "")).ToList();
        var seals = before.ConvertAll(file => file.Seal);
        var changed = Enumerable.Range(0, snapshots.Count).Where(index => before[index].Text != snapshots[index].Text);
        var plan = snapshots.Count - 1;
        var bearer = seals.TrueForAll(seal => seal == 0) ? plan : changed.FirstOrDefault(plan);
        seals[bearer] ^= Combine(seals) ^ Combine(Parts(bundle).Select(Snapshot.Digest));
        return [.. snapshots.Zip(seals, WithSeal)];
    }

    /// <summary>What a snapshot shows, and its seal, which is 0 if it has none.</summary>
    public static (string Text, ulong Seal) Split(string text) => SealLine().Match(text) is { Success: true } line
        ? (text[..line.Index], ulong.Parse(line.Groups[1].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture))
        : (text, 0);

    private static Snapshot WithSeal(Snapshot snapshot, ulong seal) =>
        seal == 0 ? snapshot : snapshot with { Text = $"{snapshot.Text}# seal {seal:x16}\n" };

    private static ulong Combine(IEnumerable<ulong> digests) => digests.Aggregate(0UL, (all, digest) => all ^ digest);

    /// <summary>Each has a digest of its own, so that the seals of changes to different parts still fit when merged.</summary>
    private static IEnumerable<string> Parts(Bundle bundle)
    {
        var plan = bundle.Plan;
        var rules = bundle.Rules.Select(rule =>
            string.Join('\0', "rule", rule.Id, rule.Queries.Precheck, rule.Queries.Findings, rule.Queries.Subjects));
        var values = plan.Classes.SelectMany(each => each.Value, (each, value) => $"value {each.Key} {value.Iri}");
        var targets = plan.Targets.Values.Select(target => $"target {target.Query}");

        // The words of a dictionary count once, and not in each query that has a key which was hashed from them.
        var wordless = plan.Recognitions.Values.ToDictionary(recognition => recognition.Key, KeyWithoutWords);
        string WithoutWords(string part) =>
            wordless.Aggregate(part, (text, key) => text.Replace(key.Key, key.Value, StringComparison.Ordinal));

        foreach (var (key, target) in plan.Targets)
        {
            wordless[key] = $"{Snapshot.Digest(WithoutWords(target.Query)):x16}";
        }

        var keys = wordless.Select(key => $"key {key.Key} {key.Value}");
        return rules.Concat(values).Concat(targets).Select(WithoutWords).Concat(keys).Distinct();
    }

    private static string KeyWithoutWords(Recognition recognition)
    {
        var replacements = recognition.Entries.Where(entry => entry.Traits.HasFlag(WordTraits.Replaced));
        return Recognition.Of(recognition.Name, recognition.Sources, [.. replacements]).Key;
    }

    [GeneratedRegex(@"^# seal ([0-9a-f]{16})\n?\z", RegexOptions.Multiline)]
    private static partial Regex SealLine();
}
